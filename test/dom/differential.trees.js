import fc from 'fast-check';

const rarely = (value) => fc.integer({ min: 0, max: 7 }).map((roll) => (roll === 7 ? value : undefined));

const draft = fc.record({
  climb: fc.nat(3),
  disabled: rarely(true),
  disableCheckbox: rarely(true),
  checkable: rarely(false),
  selectable: rarely(false),
  isLeaf: fc.oneof(rarely(true), rarely(false)),
});

/** Random `{ treeData, keys }`, with the keys in tree order. */
export const trees = (keyOf = (index) => `k${index}`) =>
  fc.array(draft, { minLength: 1, maxLength: 18, size: 'max' }).map((drafts) => {
    const top = { children: [] };
    const path = [top];
    drafts.forEach(({ climb, ...flags }, index) => {
      const given = Object.entries(flags).filter(([, value]) => value !== undefined);
      const node = { key: keyOf(index), title: `Node ${index}`, ...Object.fromEntries(given) };
      path.length = Math.max(1, path.length - Math.max(0, climb - 1));
      (path.at(-1).children ??= []).push(node);
      if (climb !== 1) path.push(node);
    });
    return { treeData: top.children, keys: drafts.map((_, index) => keyOf(index)) };
  });

/** Random positions, which `pick` turns into keys of a tree. */
export const picks = fc.array(fc.nat(100), { maxLength: 6 });
export const pick = (keys, positions) => [...new Set(positions.map((position) => keys[position % keys.length]))];

/** The same nodes under the field names `id`, `label` and `items`. */
export const renamed = (nodes) =>
  nodes.map(({ key, title, children, ...rest }) => ({
    id: key,
    label: title,
    ...rest,
    ...(children && { items: renamed(children) }),
  }));
export const FIELD_NAMES = { key: 'id', title: 'label', children: 'items' };
