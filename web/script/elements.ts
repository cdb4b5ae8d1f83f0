/** The parts of page.html. */

export function element(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no ${id}`);
  return found;
}

export const keyField = element("keys") as HTMLTextAreaElement;
export const filePicker = element("file") as HTMLInputElement;
