// The mix. A feature joins it with a line in one of these tables.

/** The app around a tree. Each is chosen once for each tree. */
export const SETUP = {
  owner: ({ one }) => one(['tree', 'app', 'server', 'server']),
  /** The app's store keeps copies, and not the arrays that it is given. */
  clones: ({ chance }) => chance(0.5),
  saves: ({ one }) => one(['beforeChange', 'beforeChange', 'onTreeDataChange']),
  /** An app that saves in `onTreeDataChange` has a `beforeChange` too, which only approves. */
  asks: ({ chance }) => chance(0.5),
  answersAtOnce: ({ chance }) => chance(0.2),
  /** The causes of the inserts whose nodes get the server's keys. */
  ownKeys: ({ one }) => one([[], [], ['edit', 'copy'], ['edit', 'copy', 'transfer']]),
  cursors: ({ one }) => one(['none', 'offset', 'key']),
  flat: ({ chance }) => chance(0.2),
  restoresByKey: ({ chance }) => chance(0.5),
  /** The first visit starts from a saved state. */
  returns: ({ chance }) => chance(0.5),
  controls: ({ chance }) => ['expandedKeys', 'checkedKeys', 'selectedKeys'].filter(() => chance(0.3)),
};

const byTitleDown = (a, b) => b.title.localeCompare(a.title);

/** Each prop has a value, or a function that chooses one at the start and again during the run. */
export const PROPS = {
  checkable: true,
  multiple: true,
  editable: true,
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
  maxDepth: ({ one }) => one([undefined, undefined, 4]),
  direction: ({ one }) => one(['ltr', 'rtl']),
};

export const choose = (table, ...args) =>
  Object.fromEntries(Object.entries(table).map(([name, it]) => [name, typeof it === 'function' ? it(...args) : it]));
