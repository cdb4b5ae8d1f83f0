/** Puts a frame into the document. Text goes in only as text, never as markup. */
import { element, keyField } from "./elements";
import type { Frame, Run } from "./frame";
import { type Layout, pixels } from "./layout";

/** Makes or removes children at the end, until there are `count`. */
function children(parent: Element, count: number, tag: string): HTMLCollectionOf<HTMLElement> {
  while (parent.childElementCount > count) parent.lastElementChild?.remove();
  while (parent.childElementCount < count) parent.append(document.createElement(tag));
  return parent.children as HTMLCollectionOf<HTMLElement>;
}

let painted: { rows: Run[][]; advance: number } = { rows: [], advance: 0 };

/** Only what has changed is touched. That is quicker, and it leaves a selection in place. */
function paintRows(rows: Run[][], advance: number): void {
  const lines = children(element("rows"), rows.length, "div");
  rows.forEach((runs, row) => {
    const spans = children(lines[row], runs.length, "span");
    runs.forEach(([text, classes, cells], index) => {
      const old = (painted.rows[row] as Run[] | undefined)?.[index];
      if (text !== old?.[0]) spans[index].textContent = text;
      if (classes !== old?.[1]) spans[index].className = classes;
      if (cells !== old?.[2] || advance !== painted.advance) {
        spans[index].style.width = pixels(cells * advance);
      }
    });
  });
  painted = { rows, advance };
}

function paintShapes(paths: Frame["paths"]): void {
  element("shapes").replaceChildren(
    ...paths.map(([outline, classes]) => {
      const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
      path.setAttribute("d", outline);
      path.setAttribute("class", classes);
      return path;
    }),
  );
}

/** A screen reader speaks what is added, so a paragraph that is still there is left alone. */
function say(paragraphs: string[]): void {
  const region = element("said");
  const fresh = new Set(paragraphs);
  for (const old of Array.from(region.children)) {
    if (!fresh.delete(old.textContent)) old.remove();
  }
  for (const text of fresh) region.appendChild(document.createElement("p")).textContent = text;
}

/** The hidden field follows the cursor, so that the browser keeps that place in sight. */
function placeCursor([row, column, shown]: Frame["cursor"], layout: Layout): void {
  const cursor = element("cursor");
  cursor.hidden = !shown;
  for (const { style } of [cursor, keyField]) {
    style.top = pixels(row * layout.cellHeight);
    style.left = pixels(column * layout.cellWidth);
  }
  if (shown && layout.overflows) cursor.scrollIntoView({ block: "nearest" });
}

export function paint(frame: Frame, layout: Layout): void {
  paintRows(frame.rows, layout.advance);
  paintShapes(frame.paths);
  say(frame.said);
  placeCursor(frame.cursor, layout);
}
