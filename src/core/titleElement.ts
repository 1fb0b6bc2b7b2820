// Only the menu needs this. In a file of its own, it stays out of the code that loads at once.

/** A row's title, or the field that edits it. A copy of a row gives none. */
export const titleElement = (row: Element): HTMLElement | null => row.querySelector('[id$=-title]');
