/** A node whose fields are read by name. */
export type Loose = Record<string, unknown>;

/** Sets an own field, whatever the prototype has under that name (a getter, or `__proto__`). */
export function setField(node: object, name: string, value: unknown): void {
  if (name in node) Object.defineProperty(node, name, { value, writable: true, enumerable: true, configurable: true });
  else (node as Loose)[name] = value;
}

/** A shallow copy with the same prototype. */
export function copyOf<T>(node: T): T {
  const prototype = Object.getPrototypeOf(node);
  return prototype === Object.prototype ? { ...node } : Object.setPrototypeOf({ ...node }, prototype);
}

/** A plain object with the same fields, to which more can be added quickly. */
export function plainCopy(source: object): Loose {
  // V8 adds a field to the result of a spread slowly. `assign` would take a field `__proto__` for the prototype.
  return Object.hasOwn(source, '__proto__') ? { ...source } : (Object.assign({}, source) as Loose);
}

/** Would children under this name replace a value of the app's? */
export const hasOwnValue = (source: Loose, field: string): boolean =>
  source[field] != null && childrenOf(source, field)?.length !== 0;

/** A shallow copy with one field set. */
export function withField<T>(node: T, name: string, value: unknown): T {
  const copy = copyOf(node);
  setField(copy as object, name, value);
  return copy;
}

/** A shallow copy with some fields set. A value of `undefined` removes its field. */
export function withPatch<T>(node: T, patch: Loose): T {
  const copy = copyOf(node);
  for (const name of Object.keys(patch)) {
    if (patch[name] === undefined) delete (copy as Loose)[name];
    else setField(copy as object, name, patch[name]);
  }
  return copy;
}

/** The children of a node, or `undefined` if it has no such array. */
export function childrenOf<T>(node: T, field: string): T[] | undefined {
  const children = (node as Loose)[field];
  return Array.isArray(children) ? children : undefined;
}
