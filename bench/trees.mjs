// Every tree under test. `pkg` is its folder, from node_modules, `alias` swaps an adapter's imports,
// `has` lists the optional features it ships, `ship` is what an application would import.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const rc = (pkg, entry, css, extra = '') => ({
  pkg,
  adapter: 'rc',
  alias: { 'tree-under-test': entry, 'tree-under-test-css': css },
  has: `controlled checkable draggable keys rcApi ${extra}`,
  ship: `export { default } from ${JSON.stringify(entry)}; import ${JSON.stringify(css)};`,
});

/** A build of this package. `folder` holds its package.json and `dist`. */
export const espalierAt = (folder) =>
  rc(folder, join(folder, 'dist/esm/index.js'), join(folder, 'dist/styles.css'), 'search immutable edits');

export const trees = {
  floor: { pkg: 'react', adapter: 'floor', has: 'controlled checkable search' },
  espalier: espalierAt(fileURLToPath(new URL('..', import.meta.url))),
  'rc-tree': rc('rc-tree', 'rc-tree', 'rc-tree/assets/index.css'),
  arborist: {
    pkg: 'react-arborist',
    adapter: 'arborist',
    has: 'search draggable keys mouseDrag',
    ship: `export { Tree } from 'react-arborist';`,
  },
  headless: {
    pkg: '@headless-tree/react',
    adapter: 'headless',
    has: 'controlled checkable draggable keys',
    ship: `export { useTree } from '@headless-tree/react';
      export { useVirtualizer } from '@tanstack/react-virtual';
      export { buildProxiedInstance, syncDataLoaderFeature, selectionFeature, hotkeysCoreFeature,
        checkboxesFeature, dragAndDropFeature } from '@headless-tree/core';`,
  },
  aria: {
    pkg: 'react-aria-components',
    adapter: 'aria',
    has: 'controlled keys',
    ship: `export { Tree, TreeItem, TreeItemContent, Collection, Button, Virtualizer, ListLayout }
      from 'react-aria-components';`,
  },
  pierre: {
    pkg: '@pierre/trees',
    adapter: 'pierre',
    has: 'search',
    ship: `export { FileTree, useFileTree } from '@pierre/trees/react';
      export { preparePresortedFileTreeInput } from '@pierre/trees';`,
  },
};
