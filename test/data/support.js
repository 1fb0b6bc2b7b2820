import fc from 'fast-check';

export const node = (key, ...children) => (children.length ? { key, children } : { key });

/** `a[b c]` for a node a with the children b and c. */
export const show = (nodes) =>
  nodes.map(({ key, children }) => (children?.length ? `${key}[${show(children)}]` : key)).join(' ');

export const flatten = (nodes) => nodes.flatMap((each) => [each, ...flatten(each.children ?? [])]);

export function freeze(value) {
  if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

export function thrown(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

/** Frozen forests with the keys 0, 1, 2 and so on. */
export const forests = fc.array(fc.nat(), { minLength: 1, maxLength: 25, size: 'max' }).map((picks) => {
  const all = [{ children: [] }];
  picks.forEach((pick, key) => {
    const child = { key, title: `n${key}` };
    (all[pick % all.length].children ??= []).push(child);
    all.push(child);
  });
  return freeze(all[0].children);
});

export const check = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: 400 });
