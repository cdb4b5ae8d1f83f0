/** Chooses the size of the letters, and so the rows and columns that fit the window. */
import { element } from "./elements";

export interface Layout {
  rows: number;
  columns: number;
  cellWidth: number;
  cellHeight: number;
  /** The width of a letter before it is made narrower. */
  advance: number;
  /** The window is too low even for the least number of rows, and so it scrolls. */
  overflows: boolean;
}

const WHOLE = { rows: 24, columns: 80 };
const LEAST = { rows: 16, columns: 60 };
const LINE_HEIGHT = 1.25;
const FONT_PIXELS = { largest: 20, comfortable: 14, smallest: 13 };

/** The width of a letter, as a part of the font's size. */
function measureAdvance(rows: HTMLElement): number {
  const ruler = rows.appendChild(document.createElement("p"));
  ruler.style.cssText = "position: absolute; font-size: 100px";
  ruler.textContent = "0".repeat(100);
  const advance = ruler.offsetWidth / 100 / 100;
  ruler.remove();
  return advance || 0.6; // a hidden frame measures nothing
}

export function fitWindow(projecting: boolean): Layout {
  const { clientWidth: width, clientHeight: height } = element("window");
  const text = element("rows");
  const advance = measureAdvance(text);
  const fitting = ({ rows, columns }: typeof WHOLE): number =>
    Math.min(width / columns / advance, Math.floor(height / rows) / LINE_HEIGHT);
  const wanted = Math.min(fitting(WHOLE), projecting ? Infinity : FONT_PIXELS.largest);
  const cramped = Math.min(fitting(LEAST), FONT_PIXELS.comfortable);
  const font = Math.floor(4 * Math.max(wanted, cramped, FONT_PIXELS.smallest)) / 4;

  // On a phone the letters keep their height, and are made narrower.
  const cellWidth = Math.min(font * advance, Math.max(width, 1) / LEAST.columns);
  const cellHeight = Math.floor(Math.max(Math.min(font * LINE_HEIGHT, height / LEAST.rows), font));
  const columns = Math.max(Math.floor(width / cellWidth + 0.001), LEAST.columns);
  const rows = Math.max(Math.floor(height / cellHeight), LEAST.rows);

  const style = element("screen").style;
  style.width = pixels(columns * cellWidth);
  style.height = pixels(rows * cellHeight);
  const overflows = rows * cellHeight > height;
  style.touchAction = overflows ? "auto" : "";
  style.setProperty("--cell-height", pixels(cellHeight));
  const stroke = Math.max(Math.round((font / 15) * devicePixelRatio), 1) / devicePixelRatio;
  style.setProperty("--stroke", pixels(stroke));
  text.style.fontSize = pixels(font);
  text.style.transform =
    cellWidth < font * advance ? `scaleX(${cellWidth / (font * advance)})` : "";
  element("shapes").setAttribute(
    "viewBox",
    `0 0 ${10 * columns * cellWidth} ${10 * rows * cellHeight}`,
  );
  return { rows, columns, cellWidth, cellHeight, advance: font * advance, overflows };
}

export function pixels(length: number): string {
  return `${length}px`;
}
