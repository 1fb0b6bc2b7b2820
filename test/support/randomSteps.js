// Seeded data, and seeded steps that mostly fit it.

/** Gives a function that draws a whole number below its argument. */
export function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
}

/** Frozen, so that a write to it throws. Large data is mostly one wide level. `holes` adds a few `null` entries. */
export function randomData(random, size, holes = !random(6)) {
  const top = { children: [] };
  const all = [top];
  for (let i = 1; i <= size; i++) {
    const parent = size > 100 && random(8) ? top : all[random(all.length)];
    all.push({ key: i % 5 ? `k${i}` : i, title: `t${random(30)}` });
    (parent.children ??= []).push(all.at(-1));
    if (holes && !random(12)) parent.children.push(null);
  }
  for (const node of all) Object.freeze(Object.freeze(node).children);
  return top.children;
}

export function randomStep(random, data) {
  const all = data.filter(Boolean);
  for (const node of all) all.push(...(node.children ?? []).filter(Boolean));
  const pick = (list) => list[random(list.length || 1)];
  const anyKey = () => (random(40) && pick(all)?.key) || `k${random(30)}`;
  const newNode = () => ({ key: random(8) ? `n${random(1e6)}` : `k${random(30)}`, title: `t${random(30)}` });
  const kidsOf = (node) => (node ? (node.children ?? []) : data).filter(Boolean);
  const keys = () => {
    const siblings = kidsOf(random(2) ? pick(all) : undefined);
    if (random(3) || !siblings.length) return random(8) ? [anyKey()] : [anyKey(), anyKey()];
    return [...new Set([1, 2, 3].map(() => pick(siblings).key))];
  };
  const place = () => {
    const parent = random(3) ? pick(all) : undefined;
    const beforeKey = pick([null, undefined, anyKey(), pick(kidsOf(parent))?.key, pick(kidsOf(parent))?.key]);
    const index = random(10) ? random(kidsOf(parent).length + 2) : pick([-1, Infinity, 0.5]);
    return { parentKey: parent?.key ?? null, index, beforeKey };
  };
  const patch = () =>
    random(12)
      ? pick([{ size: random(3) }, { size: undefined }, { title: `t${random(30)}` }, { disabled: !random(3) }])
      : pick([{ key: newNode().key }, { children: [newNode()] }, { children: undefined }]);
  const steps = [
    () => ({ type: 'rename', key: anyKey(), title: `t${random(30)}` }),
    () => ({ type: 'update', key: anyKey(), patch: patch() }),
    () => ({ type: 'delete', keys: keys() }),
    () => ({ type: 'move', keys: keys(), ...place() }),
    () => ({ type: 'move', keys: keys(), ...place() }),
    () => ({ type: 'insert', nodes: [newNode()], ...place() }),
    () => ({ type: 'insert', nodes: [newNode(), { ...newNode(), children: [newNode(), newNode()] }], ...place() }),
  ];
  return { cause: 'edit', ...pick(steps)() };
}

/** A text that is the same for equal values, whatever the order of their fields. It is quicker than a deep comparison. */
export const textOf = (value) =>
  JSON.stringify(value, (_, each) => {
    if (!each || typeof each !== 'object' || Array.isArray(each)) return each === undefined ? '(none)' : each;
    return Object.fromEntries(
      Object.keys(each)
        .sort()
        .map((name) => [name, each[name]]),
    );
  });
