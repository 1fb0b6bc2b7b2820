// WebKit gives a tree and its rows their roles only if every element between them, even an empty or a hidden one, is a
// `group` or has the role `presentation`. Older versions also want a row directly inside each `presentation`.

/** For an element that holds nothing for a screen reader. */
export const HIDDEN_WRAPPER = { role: 'group', 'aria-hidden': true } as const;

/** For the parent of `count` rows. */
export const roleAround = (count: number, wrapperRole: string): string => (count ? 'presentation' : wrapperRole);

/** The nearest list around an element. Unlike the store's ref, it can be read in the commit that mounts the list. */
export const listAround = (element: Element | null): HTMLElement | null | undefined =>
  element?.closest<HTMLElement>('[role=tree],[role=treegrid]');
