import type { Attributes } from './attributesOf';
import type { RowFacts } from './RowFacts';

export function shallowEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length && names.every((name) => (a as Attributes)[name] === (b as Attributes)[name])
  );
}

function sameFacts(a: RowFacts, b: RowFacts): boolean {
  const { names } = b;
  if (a.names?.length !== names?.length || (names && a.names?.some((each, i) => !sameFacts(each, names[i]))))
    return false;
  for (const name in a) {
    if (
      a[name as keyof RowFacts] !== b[name as keyof RowFacts] &&
      name !== 'names' &&
      name !== 'attributes' &&
      name !== 'style'
    )
      return false;
  }
  return shallowEqual(a.attributes, b.attributes) && shallowEqual(a.style, b.style);
}

export const sameRow = (a: { facts: RowFacts }, b: { facts: RowFacts }): boolean => sameFacts(a.facts, b.facts);
