// A lazy tree on a server that replays the tree's changes, and pushes its own.
import { act } from '@testing-library/react';
import { applyChange, mapTree } from 'react-espalier/data';
import { outline } from '../support/tree.jsx';
import { editor } from './edit.helpers.jsx';
import { serve } from './loading.server.js';

/** `text` and `size` are as for `serve`. The server saves each of the user's edits at once, in `onTreeDataChange`. */
export async function lazyEditor(text, props = {}, size = Infinity) {
  const server = serve(text, size);
  const save = (change) => void (server.data = applyChange(server.data, change));
  const saved = [];
  const tree = editor(undefined, {
    loadChildren: server.load,
    defaultExpandAll: false,
    onTreeDataChange: (_, change, { remote }) => remote || (saved.push(change), save(change)),
    ...props,
  });
  await server.answer('top');
  return Object.assign(tree, {
    server,
    saved,
    stored: () => outline(server.data),
    /** Someone else's edit. */
    push(change) {
      save({ cause: 'edit', ...('parentKey' in change && { index: Infinity }), ...change });
      tree.call((api) => api.apply(change));
    },
    /** Calls the ref, answers every request, and gives what the call resolved to. */
    async served(use) {
      const result = tree.call(use);
      await server.drain();
      return act(() => result);
    },
    /** Opens and loads everything. */
    async loadAll() {
      const folders = [];
      mapTree(server.data, (node) => (node.children && folders.push(node.key), node));
      await tree.served((api) => api.expand(folders));
      return tree.data();
    },
  });
}

export const leaf = (key) => ({ key, title: key, isLeaf: true });
