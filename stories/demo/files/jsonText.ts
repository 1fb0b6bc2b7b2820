// JSON in and out with nothing lost: not a 64-bit id, not the `.0` of a price, and not at any depth.
import { newlineOf } from './encoding';
import { FileError } from './types';

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  !!value && typeof value === 'object' && !Array.isArray(value);

/** Starts a string that stands for a number which JavaScript would spell differently. */
const LITERAL = '\0number\0';
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/g;

const isLiteral = (value: unknown): value is string => typeof value === 'string' && value.startsWith(LITERAL);

export const isNumber = (value: unknown): boolean => typeof value === 'number' || isLiteral(value);

/** Text or a number. */
export const isPlain = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number';

/** The number that is spelled `text`, if it is one. */
export const numberFrom = (text: string): string =>
  /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i.test(text) ? LITERAL + text : text;

export function textOf(value: unknown): string {
  if (value == null) return '';
  if (isLiteral(value)) return value.slice(LITERAL.length);
  return typeof value === 'object' ? stringify(value, '', '') : String(value);
}

/** An object would list a name such as `2024` before all others. `textOf` gives the name back. */
export const orderedName = (name: string): string => (/^\d+$/.test(name) ? LITERAL + name : name);

const parseExactly = (text: string, keepsOrder: boolean): unknown =>
  JSON.parse(
    text.replace(TOKEN, (token, at: number) => {
      if (token[0] !== '"') return String(Number(token)) === token ? token : JSON.stringify(LITERAL + token);
      const isName = keepsOrder && /^"\d+"\s*:/.test(text.slice(at, at + token.length + 8));
      return isName ? JSON.stringify(orderedName(token.slice(1, -1))) : token;
    }),
  );

export function stringify(root: unknown, indent: string, newline: string): string {
  const out: string[] = [];
  const open: { values: unknown[]; names?: string[]; next: number }[] = [];
  const lineBreak = (): string => (indent ? newline + indent.repeat(open.length) : '');
  const begin = (value: unknown): void => {
    if (Array.isArray(value)) open.push({ values: value, next: 0 });
    else if (isObject(value)) open.push({ values: Object.values(value), names: Object.keys(value), next: 0 });
    else return void out.push(isLiteral(value) ? textOf(value) : JSON.stringify(value ?? null));
    out.push(isObject(value) ? '{' : '[');
  };
  begin(root);
  while (open.length) {
    const frame = open.at(-1)!;
    const i = frame.next++;
    if (i === frame.values.length) {
      open.pop();
      out.push((i ? lineBreak() : '') + (frame.names ? '}' : ']'));
      continue;
    }
    const name = frame.names ? JSON.stringify(textOf(frame.names[i])) + (indent ? ': ' : ':') : '';
    out.push((i ? ',' : '') + lineBreak() + name);
    begin(frame.values[i]);
  }
  return out.join('');
}

function explain(text: string): string {
  try {
    JSON.parse(text);
  } catch (error) {
    const message = (error as Error).message.replace(/\s+/g, ' ');
    const position = /position (\d+)$/.exec(message);
    return position ? `${message} (line ${text.slice(0, Number(position[1])).split('\n').length})` : message;
  }
  return 'it cannot be parsed';
}

/** `JSON.parse` keeps only the last value of a name, so saving would lose the others. The text must be valid. */
function refuseRepeatedNames(text: string): void {
  const open: Set<string>[] = [];
  for (const { 0: token, 1: name, 2: colon, index } of text.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g)) {
    if (token === '{') open.push(new Set());
    else if (token === '}') open.pop();
    else if (colon && open.at(-1)!.size === open.at(-1)!.add(name).size)
      throw new FileError(
        `Line ${text.slice(0, index).split('\n').length} has ${name} for the second time in one object. Rename one, or a value would be lost.`,
      );
  }
}

export interface JsonDocument {
  value: unknown;
  /** The text for another value, laid out like this one. */
  write(value: unknown): string;
}

/** Reads one JSON value, or JSON Lines as an array. With `keepsOrder`, names are as `orderedName` gives them. */
export function parseJson(text: string, keepsOrder = false): JsonDocument {
  const document = parseValueOrLines(text, keepsOrder);
  refuseRepeatedNames(text);
  return document;
}

function parseValueOrLines(text: string, keepsOrder: boolean): JsonDocument {
  const newline = newlineOf(text);
  const end = /[\r\n]$/.test(text) ? newline : '';
  try {
    const indent = /[\r\n]([ \t]+)\S/.exec(text.trimStart())?.[1] ?? '';
    return { value: parseExactly(text, keepsOrder), write: (value) => stringify(value, indent, newline) + end };
  } catch {
    const values: unknown[] = [];
    text.split(/\r\n?|\n/).forEach((line, i) => {
      try {
        if (line.trim()) values.push(parseExactly(line, keepsOrder));
      } catch {
        throw new FileError(
          values.length
            ? `Line ${i + 1} is not valid JSON: ${explain(line)}.`
            : `The file is not valid JSON, which allows no comments, trailing commas, NaN or Infinity: ${explain(text)}.`,
        );
      }
    });
    return {
      value: values,
      write: (list) => (list as unknown[]).map((value) => stringify(value, '', '')).join(newline) + end,
    };
  }
}
