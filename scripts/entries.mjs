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

/** Nothing imports these modules: the `browser` field in package.json puts each in the place of its `chunk`. */
export const BROWSER_CHUNKS = ['drag', 'drag/gestures', 'editing', 'loading', 'menu'].map(
  (name) => `features/${name}/chunk.browser`,
);
