/** Keys, pastes, and the text that a phone's keyboard or a dead key composes. */
import { keyField } from "./elements";

export interface KeyListener {
  /** False if the key means nothing here, and so is the browser's. */
  key(name: string): boolean;
  paste(text: string): void;
}

/** A phone's Backspace shows only as the loss of a letter, so the field always has some to lose. */
const FILLING = "  ";

let known = FILLING;

function refill(): void {
  keyField.value = known = FILLING;
  keyField.setSelectionRange(FILLING.length, FILLING.length);
}

/** A keyboard may rewrite a whole word, so this sends whatever turns the old text into the new. */
function sendChange(listener: KeyListener): void {
  const before = Array.from(known);
  const after = Array.from(keyField.value);
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  known = keyField.value;
  before.slice(same).forEach(() => listener.key("Backspace"));
  for (const letter of after.slice(same)) listener.key(letter === "\n" ? "Enter" : letter);
}

/** The program's name for a key; nothing for a shortcut of the browser, or for part of a letter. */
function nameOf(event: KeyboardEvent): string | undefined {
  const modified = event.ctrlKey || event.metaKey || event.altKey;
  if (event.isComposing || (event.key === "Tab" && event.shiftKey)) return undefined;
  if (event.key === "Backspace" && modified) return "Clear";
  if (event.key === "Delete" && event.shiftKey) return undefined;
  // AltGr and a Mac's Option type letters, which arrive through the field.
  return modified ? undefined : event.key;
}

export function listenToKeyboard(listener: KeyListener): void {
  refill();
  document.addEventListener("keydown", (event) => {
    const target = event.target as Element;
    const onButton = target.closest("button") && ["Enter", " ", "Tab"].includes(event.key);
    if (onButton || target.closest("dialog")) return;
    const name = nameOf(event);
    if (event.key === "Dead" || event.getModifierState("AltGraph")) keyField.focus();
    if (
      name &&
      (listener.key(name) || name.length === 1 || name === "Enter" || name === "Backspace")
    ) {
      event.preventDefault();
    }
  });
  keyField.addEventListener("input", (event) => {
    sendChange(listener);
    if (!(event as InputEvent).isComposing) refill();
  });
  keyField.addEventListener("compositionend", () => {
    sendChange(listener);
    refill();
  });
  document.addEventListener("paste", (event) => {
    event.preventDefault();
    listener.paste(event.clipboardData?.getData("text/plain") ?? "");
  });
}
