// The app fills the menu with whatever it likes, so its items and its role are read from the DOM.
const ITEMS = 'button,a[href],[role^=menuitem]';

/** A menu may hold nothing but items, so one with a field or a heading is a dialog. */
export function setRoles(menu: HTMLElement): void {
  const all = Array.from(menu.querySelectorAll('*'));
  const fits = (element: Element): boolean =>
    /^(menuitem.*|separator|group|none|presentation|div|span|ul|li|hr|button|a)$/.test(
      element.getAttribute('role') ?? element.localName,
    ) || !!element.parentElement?.closest(ITEMS);
  const own = menu.querySelector('[role=menu]');
  const isMenu = !own && (menu.querySelector('[role^=menuitem]') || (menu.querySelector(ITEMS) && all.every(fits)));
  menu.setAttribute('role', isMenu ? 'menu' : 'dialog');
  for (const element of isMenu ? all : []) {
    const role = element.matches(ITEMS) ? 'menuitem' : element.matches('ul,li') && 'none';
    if (role && !element.hasAttribute('role')) element.setAttribute('role', role);
  }
}

/** Focuses the item that is `by` places on from `from`, round the ends; from no item, the first or the last. */
export function focusItem(menu: HTMLElement, by: 1 | -1, from?: Element): void {
  const items = Array.from(menu.querySelectorAll<HTMLElement>(`${ITEMS},input,select,textarea,[tabindex="0"]`));
  const at = items.indexOf(from as HTMLElement);
  const order = items.slice(at + 1).concat(items.slice(0, Math.max(0, at)));
  // A disabled or hidden item refuses the focus.
  for (const item of by > 0 ? order : order.reverse()) {
    if (item.tabIndex < 0) item.tabIndex = -1;
    item.focus();
    if ((menu.getRootNode() as Document).activeElement === item) return;
  }
}

/** Does a control in the menu belong to a form around the tree, though it has no `form` attribute? */
export function belongsToOuterForm(menu: HTMLElement, control: Element): boolean {
  const { form } = control as HTMLInputElement;
  return !!form?.contains(menu) && !control.hasAttribute('form');
}

/** A button with no type would submit a form around the tree. */
export function stopButtonsSubmitting(menu: HTMLElement): void {
  for (const button of menu.querySelectorAll<HTMLButtonElement>('button:not([type])'))
    if (belongsToOuterForm(menu, button)) button.type = 'button';
}
