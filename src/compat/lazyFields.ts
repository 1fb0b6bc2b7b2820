const PLACEHOLDER: PropertyDescriptor = { configurable: true, get: () => undefined };

/**
 * V8 keeps the first getter of each name in a hidden class that other objects share, and with it all that the getter
 * can reach, which here is the whole tree. So the first getter is one that reaches nothing.
 */
export function defineAccessor(object: object, name: string, accessor: PropertyDescriptor): void {
  Object.defineProperty(Object.defineProperty(object, name, PLACEHOLDER), name, accessor);
}

/** Adds fields that are worked out when first read, and that are ordinary ones under spread and comparison. */
export function withLazyFields<Base extends object, Lazy extends object>(
  base: Base,
  makers: { [Name in keyof Lazy]: () => Lazy[Name] },
): Base & Lazy {
  for (const name of Object.keys(makers) as (keyof Lazy & string)[]) {
    let made: { value: unknown } | undefined;
    defineAccessor(base, name, {
      enumerable: true,
      get: () => (made ??= { value: makers[name]() }).value,
      set: (value: unknown) => void (made = { value }),
    });
  }
  return base as Base & Lazy;
}
