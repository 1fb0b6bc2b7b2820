import { act, fireEvent } from '@testing-library/react';
import { forwardRef, useState } from 'react';
import Tree from 'react-espalier';
import { mount, nodes, outline, settle } from '../support/tree.jsx';

export const MOD = { ctrlKey: true };

/** An editable, open tree that owns its data. It records changes and errors, and new nodes are `n1`, `n2`, … */
export function editor(data, props = {}, Component = undefined) {
  const changes = [];
  const errors = [];
  let made = 0;
  const tree = mount(
    {
      defaultTreeData: typeof data === 'string' ? nodes(data) : data,
      defaultExpandAll: true,
      editable: true,
      multiple: true,
      createNode: ({ source, init }) => ({ title: '', ...source, ...init, key: `n${++made}` }),
      onTreeDataChange: (_, change) => changes.push(change),
      onError: (error) => errors.push(error),
      ...props,
    },
    Component,
  );
  const field = () => tree.container.querySelector('.rc-tree-input');
  const type = (value) => fireEvent.change(field(), { target: { value } });
  const key = (name, init) => fireEvent.keyDown(field(), { key: name, ...init });
  const enter = (text) => (type(text), key('Enter'));
  const textOf = (selector) => tree.container.querySelector(selector)?.textContent;
  return Object.assign(tree, {
    changes,
    errors,
    field,
    type,
    key,
    enter,
    rename: (which, text) => (tree.call((api) => api.rename(which)), enter(text)),
    create: (parent, text) => (tree.call((api) => api.create(parent)), enter(text)),
    go: (which) => tree.call((api) => api.focus(which)),
    data: () => outline(tree.api.getTreeData()),
    notice: () => textOf('.rc-tree-notice'),
    fieldError: () => textOf('.rc-tree-input-error'),
    /** Calls the ref and waits for the promise that it gives. */
    async run(use) {
      let result;
      await act(async () => void (result = await use(tree.api)));
      return result;
    },
  });
}

/** A `beforeChange` that the test answers, oldest first. */
export function server() {
  const asked = [];
  const waiting = [];
  const reply = (way) => async (value) => {
    const { change, ...ways } = waiting.shift();
    await act(async () => ways[way](typeof value === 'function' ? value(change) : value));
    await settle();
  };
  return {
    asked,
    waiting,
    beforeChange: (change) =>
      new Promise((resolve, reject) => (asked.push(change), waiting.push({ change, resolve, reject }))),
    answer: reply('resolve'),
    fail: reply('reject'),
  };
}

/** A tree whose data the app holds, and stores only when the test says so. */
export function withLateStore(text, props, copy = (data) => data) {
  const queue = [];
  const tree = editor(undefined, { treeData: nodes(text), onTreeDataChange: (data) => queue.push(data), ...props });
  return Object.assign(tree, { queue, store: () => tree.set({ treeData: copy(queue.shift()) }) });
}

/** A tree whose data the app holds in state. */
export const Controlled = forwardRef(function Controlled({ defaultTreeData, onTreeDataChange, ...props }, ref) {
  const [data, setData] = useState(defaultTreeData);
  return (
    <Tree
      {...props}
      ref={ref}
      treeData={data}
      onTreeDataChange={(next, change) => (onTreeDataChange(next, change), setData(next))}
    />
  );
});
