// A server whose answers the test hands out one at a time.
import { act } from '@testing-library/react';
import { nodes } from '../support/tree.jsx';

/** `a[]` is an empty folder, and a name without brackets a leaf. `size` is that of a page. */
export function serve(text, size = Infinity) {
  const bare = ({ children, ...node }) => (children ? node : { ...node, isLeaf: true });
  const find = (level, key) => level.flatMap((node) => (node.key === key ? node : find(node.children ?? [], key)));
  const matching = (level, term) =>
    level.flatMap((node) => {
      const children = matching(node.children ?? [], term);
      return children.length ? { ...node, children } : node.title.includes(term) ? bare(node) : [];
    });
  const server = {
    data: nodes(text),
    calls: [],
    /** The parent's key of each call; `top` for the top level. */
    asked: () => server.calls.map(({ name }) => name),
    waiting: () => server.calls.filter(({ done, signal }) => !done && !signal?.aborted),
    load: (parent, options) =>
      new Promise((resolve, reject) => server.calls.push({ name: parent?.key ?? 'top', ...options, resolve, reject })),
    answerTo({ name, cursor = 0, term }) {
      const level = name === 'top' ? server.data : (find(server.data, name)[0]?.children ?? []);
      const all = term && name === 'top' ? matching(level, term) : level.map(bare);
      return { nodes: all.slice(cursor, cursor + size), nextCursor: cursor + size < all.length ? cursor + size : null };
    },
    /** Ends a call, given itself or by name, with the right answer, another one, or an `Error`. */
    async answer(which, result) {
      const call = typeof which === 'string' ? server.waiting().find(({ name }) => name === which) : which;
      call.done = true;
      await act(async () => {
        if (result instanceof Error) call.reject(result);
        else call.resolve(result ?? server.answerTo(call));
        for (let turn = 0; turn < 20; turn++) await null;
      });
    },
    async drain() {
      await act(async () => {});
      while (server.waiting().length) await server.answer(server.waiting()[0]);
    },
  };
  return server;
}

export const leaves = (text) => nodes(text).map((node) => ({ ...node, isLeaf: true }));
export const names = (prefix, count, suffix = '') =>
  Array.from({ length: count }, (_, i) => prefix + i + suffix).join();
