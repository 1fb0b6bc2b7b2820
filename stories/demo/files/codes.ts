// Codes that start with their parent's, such as `11`, `111` and `1111`.
import { share } from './separators';

/** The longest shorter code that this one starts with. */
function shorterCode(code: string, codes: ReadonlySet<string>): string | undefined {
  for (let end = Math.min(code.length - 1, 40); end > 0; end--)
    if (codes.has(code.slice(0, end))) return code.slice(0, end);
  return undefined;
}

/** Cuts a code where each shorter code of the file ends. */
export function splitCode(code: string, codes: ReadonlySet<string>): string[] {
  const parts: string[] = [];
  for (let rest: string | undefined = code; rest;) {
    const parent: string | undefined = shorterCode(rest, codes);
    parts.unshift(rest.slice(parent?.length));
    rest = parent;
  }
  return parts;
}

export const isRange = (code: string): boolean => /^\d+-\d+$/.test(code);

/** Among 1, 2, 3 and so on, 12 starts with 1 by chance. */
function areCounted(values: readonly string[]): boolean {
  const all = new Set(values);
  return share(values, (value) => /^[1-9]/.test(value) && all.has(String(Number(value) + 1))) > 0.9;
}

export function arePrefixCodes(values: readonly string[]): boolean {
  const all = new Set(values);
  return (
    all.size === values.length &&
    values.every((value) => /^[A-Z\d.]+$/.test(value) || isRange(value) || /^total$/i.test(value)) &&
    !areCounted(values) &&
    share(values, (value) => shorterCode(value, all)) >= 0.5
  );
}

/** Is `01.11` inside `01.1`? Where it is the eleventh, there is also a ninth and a tenth. */
export function growAfterDot(values: readonly string[]): boolean {
  const all = new Set(values);
  const grows = (value: string): boolean => {
    const start = /^\w+\.(?=\d\d+$)/.exec(value)?.[0];
    return (
      !!start &&
      all.has(start.slice(0, -1)) &&
      all.has(value.slice(0, -1)) &&
      !(all.has(`${start}9`) && all.has(`${start}10`))
    );
  };
  return share(values, grows) >= 0.25 && arePrefixCodes(values);
}

export const unfilled = (code: string): string => code.replace(/(?<=\d)0+$/, '');

/** The width to which codes such as `1000`, `1100` and `1110` are filled with zeros, or 0 if they are not. */
export function filledWidth(values: readonly string[]): number {
  const width = values[0]?.length ?? 0;
  const areFilled = width > 2 && values.every((value) => value.length === width && /^\d+$/.test(value));
  return areFilled && !areCounted(values) && arePrefixCodes(values.map(unfilled)) ? width : 0;
}
