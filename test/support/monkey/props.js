// The mix. A feature joins it with a line in one of these tables.
import { createElement } from 'react';

/** The app around a tree. Each is chosen once for each tree. */
export const SETUP = {
  owner: ({ one }) => one(['tree', 'app', 'server', 'server']),
  /** The app's store keeps copies, and not the arrays that it is given. */
  clones: ({ chance }) => chance(0.5),
  saves: ({ one }) => one(['beforeChange', 'beforeChange', 'onTreeDataChange']),
  /** An app that saves in `onTreeDataChange` has a `beforeChange` too, which only approves. */
  asks: ({ chance }) => chance(0.5),
  /** Its `validateTitle` refuses some titles. */
  validates: ({ chance }) => chance(0.3),
  answersAtOnce: ({ chance }) => chance(0.2),
  /** A server that saves in `beforeChange` pushes the user's own edits too, before or after its answer. */
  echoes: ({ one }) => one([undefined, undefined, 'before', 'after']),
  /** After an echo, later pushes may overtake the answer. */
  answersApart: ({ chance }) => chance(0.6),
  /** It says yes with a copy of the change. */
  answersWithCopy: ({ chance }) => chance(0.4),
  /** The causes of the inserts whose nodes get the server's keys. */
  ownKeys: ({ one }) => one([[], [], ['edit', 'copy'], ['edit', 'copy', 'transfer']]),
  cursors: ({ one }) => one(['none', 'offset', 'key']),
  flat: ({ chance }) => chance(0.2),
  restoresByKey: ({ chance }) => chance(0.5),
  /** A lazy tree has `loadPaths`. */
  findsPaths: ({ chance }) => chance(0.6),
  /** It is a `TreeTable`, with a column whose cells can be edited. */
  isTable: ({ chance }) => chance(0.5),
  /** The first visit starts from a saved state. */
  returns: ({ chance }) => chance(0.5),
  /** The rules for what can be checked, which saved states and forms from an earlier visit rest on. */
  leavesOnly: ({ chance }) => chance(0.12),
  isDisabled: ({ one }) => one([undefined, undefined, undefined, (node) => /[49]$/.test(node.mark)]),
  controls: ({ chance }) => ['expandedKeys', 'checkedKeys', 'selectedKeys'].filter(() => chance(0.3)),
};

const byTitleDown = (a, b) => b.title.localeCompare(a.title);

const someAreSections = (node) => /[27]$/.test(node.mark);

const isUnlocked = (node) => !/[18]$/.test(node.mark);

const SOME_EDITS = { rename: isUnlocked, create: isUnlocked, delete: isUnlocked, clipboard: true, undo: true };

const badge = ({ node }) => createElement('b', null, node.note);

const marked = (node) => ({ className: 'marked', 'data-mark': node.mark, style: { order: 0 } });

const menuItem = ({ close }) => createElement('button', { type: 'button', role: 'menuitem', onClick: close }, 'Close');

const someAreLinks = (node) => (/[0-4]$/.test(node.mark) ? `#${node.key}` : null);

/** Each prop has a value, or a function that chooses one at the start and again during the run. */
export const PROPS = {
  checkable: true,
  multiple: true,
  draggable: true,
  dragGroup: 'linked',
  itemHeight: 24,
  defaultExpandDepth: 2,
  height: ({ one }) => one([undefined, 120, 120, 'page']),
  searchTerm: ({ one }) => one(['', '', '', 'n1', 'n2', '2', 'nothing']),
  searchMode: ({ one }, { lazy }) => one(['filter', 'highlight', ...(lazy ? ['server', 'server', 'server'] : [])]),
  sortBy: ({ one }) => one([undefined, undefined, byTitleDown]),
  selectionBehavior: ({ one }) => one(['toggle', 'replace']),
  checkStrategy: ({ one }) => one(['all', 'parent', 'leaf']),
  stickyParents: ({ chance }) => chance(0.5),
  optimistic: ({ chance }) => chance(0.5),
  editable: ({ one }) => one([true, true, true, SOME_EDITS]),
  canHaveChildren: ({ one }) => one([undefined, undefined, (node) => !node.isLeaf]),
  maxDepth: ({ one }) => one([undefined, undefined, 4]),
  compactFolders: ({ chance }) => chance(0.4),
  isSection: ({ one }) => one([undefined, undefined, undefined, someAreSections]),
  accordion: ({ chance }) => chance(0.25),
  currentKey: ({ one, chance }, { server }) => (chance(0.4) ? one(server.all())?.key : undefined),
  hrefOf: ({ one }) => one([undefined, undefined, someAreLinks]),
  maxChecked: ({ one }) => one([undefined, undefined, undefined, 3, 10]),
  ellipsis: ({ chance }) => chance(0.3),
  endRender: ({ one }) => one([undefined, undefined, badge]),
  rowProps: ({ one }) => one([undefined, marked]),
  backgroundMenu: ({ one }) => one([undefined, menuItem]),
  selectStem: ({ chance }) => chance(0.5),
  direction: ({ one }) => one(['ltr', 'rtl']),
};

export const choose = (table, ...args) =>
  Object.fromEntries(Object.entries(table).map(([name, it]) => [name, typeof it === 'function' ? it(...args) : it]));
