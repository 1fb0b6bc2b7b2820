/** rc-tree's deep paths, each served under `es/` and `lib/` by the module of the same name in `src/deep`. */
export const DEEP_PATHS = [
  'Tree',
  'TreeNode',
  'contextTypes',
  'hooks/useTree',
  'interface',
  'util',
  'utils/conductUtil',
  'utils/keyUtil',
  'utils/treeUtil',
];

/** Entry modules, as paths in `src` without an extension. */
export const ENTRIES = [
  'index',
  'select/index',
  'table/index',
  'locales/index',
  'data/index',
  'theme',
  ...DEEP_PATHS.map((path) => `deep/${path}`),
];

/** The entries that give components or hooks, and so start with "use client". */
export const CLIENT_ENTRIES = [
  'index',
  'select/index',
  'table/index',
  'deep/Tree',
  'deep/TreeNode',
  'deep/contextTypes',
  'deep/hooks/useTree',
];

/**
 * The files of the browser build, each with the modules that it stands for. The `browser` field in package.json puts it
 * in the place of those modules, and so of all they import.
 */
export const BROWSER_MODULES = {
  index: ['components/Tree.tsx', 'components/useTreeNode.ts'],
  select: ['select/TreeSelect.tsx'],
  table: ['table/TreeTable.tsx'],
};

/** The package's stylesheets, each with its source in `styles`. */
export const STYLESHEETS = { 'styles.css': 'index.css', 'select.css': 'select.css', 'table.css': 'table.css' };
