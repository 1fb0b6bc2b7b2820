// Finds and reads the rows of a tree by their titles.
const ROWS = '[role=treeitem]:not([data-copy])';

/** A row, or the part of it with the class `rc-tree-<part>`, as a target for the pointer. */
export const row = (text, part) => ({ text, within: ROWS, part: part && `.rc-tree-${part}` });

export const title = (text) => row(text, 'title');

/** The titles of the mounted rows, or of those that match a selector. */
export const titles = (page, selector = '') =>
  page.evaluate((all) => [...document.querySelectorAll(all)].map((each) => each.textContent), ROWS + selector);

export const selected = (page) => titles(page, '[aria-selected=true]');

export const checked = (page, state = true) => titles(page, `[aria-checked=${state}]`);

/** The title of the row that the focused element points at. */
export const active = (page) =>
  page.evaluate(
    () => document.getElementById(document.activeElement.getAttribute('aria-activedescendant'))?.textContent,
  );
