// Short forms of data and changes, for the message of a failure.

export const outline = (nodes) =>
  nodes.map(({ key, children }) => key + (children ? `[${outline(children)}]` : '')).join();

export function describe(change) {
  const { type, cause, key, keys, nodes, parentKey, beforeKey, index, title, patch } = change;
  if (type === 'batch') return `batch(${change.changes.map(describe).join('; ')})`;
  const place = 'parentKey' in change && `under ${parentKey} before ${beforeKey} at ${index}`;
  const words = [type, key ?? keys ?? outline(nodes), title, patch && JSON.stringify(patch), place];
  return [...words, cause && `(${cause})`].filter(Boolean).join(' ');
}

const spell = (value) => (value.constructor === Object ? Object.keys(value) : value);

export const settings = (values) =>
  Object.entries(values)
    .filter(([, value]) => value && value.length !== 0)
    .map(([name, value]) => (value === true || typeof value === 'function' ? name : `${name}=${spell(value)}`))
    .join(' ');
