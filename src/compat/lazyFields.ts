/** Adds fields that are worked out when first read, and that are ordinary ones under spread and comparison. */
export function withLazyFields<Base extends object, Lazy extends object>(
  base: Base,
  makers: { [Name in keyof Lazy]: () => Lazy[Name] },
): Base & Lazy {
  for (const name of Object.keys(makers) as (keyof Lazy & string)[]) {
    let made: { value: unknown } | undefined;
    Object.defineProperty(base, name, {
      enumerable: true,
      configurable: true,
      get: () => (made ??= { value: makers[name]() }).value,
      set: (value: unknown) => void (made = { value }),
    });
  }
  return base as Base & Lazy;
}
