/** The names in one value. Like rc-tree, the tree also takes an array of values, or an object of names and flags. */
function namesIn(value: unknown): unknown {
  if (!value || typeof value === 'string' || typeof value === 'number') return value;
  if (typeof value !== 'object') return '';
  if (Array.isArray(value)) return classNames(...value);
  // Some style libraries give an object that turns itself into a class name.
  const text = value.toString?.() ?? '[object Object]';
  return text === '[object Object]' ? classNames(Object.entries(value).map(([name, on]) => on && name)) : text;
}

/** Joins class names, and leaves out the falsy ones. */
export const classNames = (...values: unknown[]): string => values.map(namesIn).filter(Boolean).join(' ');
