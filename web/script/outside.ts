/** Storage, files, the clipboard and the address bar. A browser may refuse any of them. */
import { keyField } from "./elements";

/** More than any lesson or progress file, so that the program's refusal names its own limit. */
const MOST_FILE_BYTES = 9 << 20;

/** Safari allows about three changes of the address a second. */
const ADDRESS_MILLISECONDS = 350;

/** Null if nothing is stored, and undefined if storage is refused. */
export function recall(name: string): string | null | undefined {
  try {
    return localStorage.getItem(name);
  } catch {
    return undefined;
  }
}

export function store(name: string, text: string): boolean {
  try {
    localStorage.setItem(name, text);
    return true;
  } catch {
    return false;
  }
}

export function download(name: string, bytes: Uint8Array<ArrayBuffer>): undefined {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
}

export async function readFile(file: Blob): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, MOST_FILE_BYTES).arrayBuffer());
}

export async function fetchBeside(address: string): Promise<Uint8Array> {
  if (location.protocol === "file:") {
    throw new Error("a page on the disk may not read the files beside it");
  }
  const response = await fetch(address, { mode: "same-origin", cache: "no-cache" });
  if (!response.ok) throw new Error(`the server answered with the status ${response.status}`);
  return readFile(await response.blob());
}

/** The old command works where the clipboard is barred: in a frame, and without HTTPS. */
export async function copy(text: string): Promise<boolean> {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  keyField.select();
  document.addEventListener("copy", fill);
  // eslint-disable-next-line @typescript-eslint/no-deprecated
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  keyField.selectionStart = keyField.selectionEnd;
  try {
    if (!copied) await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export function linkTo(address: string): string {
  return location.href.replace(/#.*/s, "") + (address ? `#${address}` : "");
}

let waiting: ReturnType<typeof setTimeout> | undefined;
let lastChange = -Infinity;

/** It waits until the step has been drawn, and a later address takes the place of a waiting one. */
export function showAddress(address: string): void {
  clearTimeout(waiting);
  const shown = location.hash.slice(1);
  if (address === shown) return;
  waiting = setTimeout(
    () => {
      lastChange = performance.now();
      try {
        if (location.hash.slice(1) === shown) history.replaceState(null, "", linkTo(address));
      } catch {
        // A frame may have no address of its own.
      }
    },
    lastChange + ADDRESS_MILLISECONDS - performance.now(),
  );
}
