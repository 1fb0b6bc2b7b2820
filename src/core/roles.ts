import type { AriaRole } from 'react';

/** The roles of a tree's elements. A table or a popup gives `useEngine` its own. */
export interface Roles {
  list: AriaRole;
  row: AriaRole;
  /** For the content of a status row, where a row must hold cells. */
  cell?: AriaRole;
  /** For the element that scrolls. It can be focused, so browsers would ignore `presentation` on it. */
  holder: AriaRole;
  /** For the other elements between the list and the parent of the rows. */
  wrapper: AriaRole;
}

/** `viewport/roles.ts` says why the wrappers are groups. */
export const TREE_ROLES: Roles = { list: 'tree', row: 'treeitem', holder: 'group', wrapper: 'group' };
