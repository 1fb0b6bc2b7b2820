export type Attributes = Record<string, unknown>;

/** The `data-*` and `aria-*` fields of an object, added to `attributes`. */
export function attributesOf(source: object | undefined, attributes?: Attributes): Attributes | undefined {
  for (const name in source) {
    if (name[4] === '-' && /^(data|aria)/.test(name)) (attributes ??= {})[name] = (source as Attributes)[name];
  }
  return attributes;
}
