/** The mouse, the wheel, taps and swipes, and the buttons around the screen. */
import { element, keyField } from "./elements";
import type { Layout } from "./layout";

export interface PointerListener {
  key(name: string): boolean;
  click(row: number, column: number): void;
  command(name: string): void;
  layout(): Layout;
  isTyping(): boolean;
}

const SWIPE_PIXELS = 32;
const WHEEL_PIXELS = 50;

let touching = matchMedia("(pointer: coarse)").matches;

/** On a touch screen, focus is what brings up the keyboard. */
export function focusKeys(typing: boolean): void {
  if (typing || !touching) keyField.focus({ preventScroll: true });
  else keyField.blur();
}

/** Sends a wheel's key for each `step` pixels, and returns the pixels that are left over. */
function scroll(listener: PointerListener, distance: number, step: number): number {
  for (let turns = Math.trunc(Math.abs(distance) / step); turns > 0; turns--) {
    listener.key(distance > 0 ? "WheelDown" : "WheelUp");
  }
  return distance % step;
}

function listenToScrolling(listener: PointerListener): void {
  const screen = element("screen");
  let wheeled = 0;
  let swipedFrom = 0;
  screen.addEventListener("wheel", (event) => {
    // In a course page that has not been clicked, the wheel still scrolls that page.
    if (event.ctrlKey || !document.hasFocus() || listener.layout().overflows) return;
    event.preventDefault();
    const distance = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : WHEEL_PIXELS);
    wheeled = scroll(
      listener,
      wheeled + Math.max(Math.min(distance, WHEEL_PIXELS), -WHEEL_PIXELS),
      WHEEL_PIXELS,
    );
  });
  screen.addEventListener("pointerdown", (event) => {
    swipedFrom = event.clientY;
  });
  screen.addEventListener("pointermove", (event) => {
    if (event.pointerType === "touch" && event.isPrimary) {
      swipedFrom = event.clientY + scroll(listener, swipedFrom - event.clientY, SWIPE_PIXELS);
    }
  });
}

function listenToButtons(listener: PointerListener): void {
  for (const button of document.querySelectorAll<HTMLElement>("[data-command]")) {
    button.addEventListener("click", () => {
      listener.command(button.dataset.command ?? "");
      focusKeys(false);
    });
  }
  for (const button of document.querySelectorAll<HTMLElement>("[data-key]")) {
    const key = button.dataset.key ?? "";
    button.addEventListener("click", () => {
      const wasTyping = listener.isTyping();
      listener.key(key);
      // Someone who types with the buttons for 0 and 1 does not want the keyboard over them.
      if (listener.isTyping() !== wasTyping && key.length > 1) focusKeys(listener.isTyping());
    });
  }
  element("pad").addEventListener("mousedown", (event) => {
    event.preventDefault(); // the focus, and so the keyboard, stays as it is
  });
  element("keyboard").addEventListener("click", () => {
    if (document.activeElement === keyField) keyField.blur();
    else keyField.focus({ preventScroll: true });
  });
}

export function listenToPointer(listener: PointerListener): void {
  document.body.classList.toggle("touch", touching);
  // A browser moves a tap's click to what it takes for the target, so the press gives the place.
  let press: MouseEvent | undefined;
  document.addEventListener("pointerdown", (event) => {
    press = event;
    touching = event.pointerType !== "mouse";
  });
  element("screen").addEventListener("click", (event) => {
    if (getSelection()?.toString() && !touching) return; // the end of a drag that selects text
    const { top, left } = element("screen").getBoundingClientRect();
    const { cellWidth, cellHeight } = listener.layout();
    const { clientX, clientY } = press ?? event;
    press = undefined;
    listener.click(
      Math.floor((clientY - top) / cellHeight),
      Math.floor((clientX - left) / cellWidth),
    );
    if (touching) document.body.classList.add("touch");
    focusKeys(listener.isTyping());
  });
  listenToScrolling(listener);
  listenToButtons(listener);
}
