import { describe, expect, it, vi } from 'vitest';
import { rollup, updateNode } from '../../src/data';

const add = (node, values) => values.reduce((sum, value) => sum + value, node.size ?? 0);
const files = () => [
  {
    key: 'root',
    children: [
      { key: 'a', children: [{ key: 'a1', size: 1 }, null, { key: 'a2', size: 2 }] },
      { key: 'b', children: [{ key: 'b1', size: 4 }] },
    ],
  },
];

describe('rollup', () => {
  it('gives each node the values of its children, in order', () => {
    const text = rollup((node, values) => `${node.id}(${values})`, { fieldNames: { children: 'items' } });
    expect(text({ id: 1, items: [{ id: 2, items: [{ id: 3 }] }, { id: 4 }] })).toBe('1(2(3()),4())');
  });

  it('computes only the path of an edit again', () => {
    const compute = vi.fn(add);
    const size = rollup(compute);
    const before = files();
    expect(size(before[0])).toBe(7);
    compute.mockClear();
    expect(size(updateNode(before, 'a2', { size: 10 })[0])).toBe(15);
    expect(compute.mock.calls.map(([node]) => node.key)).toEqual(['a2', 'a', 'root']);
    expect(size(before[0])).toBe(7);
  });

  it('remembers undefined, and computes a node with several parents once', () => {
    let node = { key: 0 };
    for (let key = 1; key <= 60; key++) node = { key, children: [node, node] };
    const compute = vi.fn();
    const value = rollup(compute);
    value(node);
    value(node);
    expect(compute).toHaveBeenCalledTimes(61);
  });

  it('takes a chain 100,000 deep', () => {
    let node = { size: 1 };
    for (let i = 1; i < 100_000; i++) node = { size: 1, children: [node] };
    expect(rollup(add)(node)).toBe(100_000);
  });

  it('names a node that is inside itself, and the parent of a child that is no node', () => {
    const [root] = files();
    root.children[1].children.push(root.children[1]);
    expect(() => rollup(add)(root)).toThrow('The node "b" is inside itself.');
    expect(() => rollup(add)({ key: 'a', children: ['b'] })).toThrow('under "a", not "b"');
    expect(() => rollup(add)(undefined)).toThrow('needs a node, not undefined');
  });

  it('works again after compute has thrown', () => {
    const size = rollup(
      vi.fn(add).mockImplementationOnce(() => {
        throw new Error('Not yet');
      }),
    );
    const [root] = files();
    expect(() => size(root)).toThrow('Not yet');
    expect(size(root)).toBe(7);
  });
});
