import type { Key } from '../../types';

/** A copy of `list` that has `key`, at the end if it is new. */
export function arrAdd(list: readonly Key[] | null | undefined, key: Key): Key[] {
  return list?.includes(key) ? [...list] : [...(list ?? []), key];
}

/** A copy of `list` without the first `key` in it. */
export function arrDel(list: readonly Key[] | null | undefined, key: Key): Key[] {
  const at = list?.indexOf(key);
  return list?.filter((_, index) => index !== at) ?? [];
}

/** The selected keys that count: all of them with `multiple`, otherwise the first. */
export function calcSelectedKeys(keys: Key[], { multiple }: { multiple?: boolean }): Key[] {
  return keys?.slice(0, multiple ? undefined : 1);
}

interface CheckedKeys {
  checkedKeys?: Key[];
  halfCheckedKeys?: Key[];
}

/** Reads either form of the `checkedKeys` prop. Anything else gives `null`. */
export function parseCheckedKeys(keys: Key[] | { checked: Key[]; halfChecked: Key[] }): CheckedKeys {
  if (!keys || typeof keys !== 'object') return null as never;
  const { checked, halfChecked } = Array.isArray(keys) ? { checked: keys, halfChecked: undefined } : keys;
  return { checkedKeys: checked || undefined, halfCheckedKeys: halfChecked || undefined };
}
