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
export const ENTRIES = ['index', 'data/index', 'theme', ...DEEP_PATHS.map((path) => `deep/${path}`)];

/** The entries that give components or hooks, and so start with "use client". */
export const CLIENT_ENTRIES = ['index', 'deep/Tree', 'deep/TreeNode', 'deep/contextTypes', 'deep/hooks/useTree'];

/** The `browser` field in package.json puts the browser build in the place of these modules, and so of all they import. */
export const BROWSER_MODULES = ['components/Tree.tsx', 'components/useTreeNode.ts'];
