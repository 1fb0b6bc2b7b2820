import type { FileNode } from './types';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

const greatest = (digits: readonly string[]): bigint =>
  digits.reduce((most, text) => (BigInt(text) > most ? BigInt(text) : most), 0n);

/** The width to which these numbers are filled with zeros. */
const paddingOf = (digits: readonly string[]): number => digits.find((text) => /^0\d/.test(text))?.length ?? 0;

/** The number after these parts of codes, with as many digits. */
export function nextCode(taken: readonly string[]): string {
  const digits = taken.filter((part) => /^\d+$/.test(part));
  return String(greatest(digits) + 1n).padStart(paddingOf(digits), '0');
}

/** Makes ids like most of these: UUIDs, or one text with a rising number, such as `EMP-007`. */
function idMaker(existing: readonly string[], reserved: readonly string[]): (() => string) | undefined {
  if (existing.length && existing.every((id) => UUID.test(id))) return () => crypto.randomUUID();
  const byStart = new Map<string, string[]>();
  for (const id of existing.concat(reserved)) {
    const [, start, digits] = /^(\D*)(\d+)$/.exec(id) ?? [];
    if (digits && !byStart.get(start)?.push(digits)) byStart.set(start, [digits]);
  }
  const [start, digits] = [...byStart].sort((a, b) => b[1].length - a[1].length)[0] ?? ['', []];
  if (digits.length * 2 < existing.length) return undefined;
  const padding = paddingOf(digits);
  let last = greatest(digits);
  return () => start + String(++last).padStart(padding, '0');
}

/**
 * Gives ids to the nodes that the user adds: in the pattern of the file's, or else the node's key.
 * A node keeps its id from one save to the next, and no id of the file, nor a `reserved` one, is used again.
 */
export function newIds(existing: readonly string[], reserved: readonly string[] = []): (node: FileNode) => string {
  const given = new Map<string, string>();
  let next: (() => string) | undefined;
  let taken: Set<string> | undefined;
  return ({ key }) => {
    let id = given.get(key);
    if (id !== undefined) return id;
    if (!taken) [taken, next] = [new Set(existing.concat(reserved)), idMaker(existing, reserved)];
    for (id = next?.() ?? String(key); taken.has(id);) id += '_';
    taken.add(id);
    given.set(key, id);
    return id;
  };
}
