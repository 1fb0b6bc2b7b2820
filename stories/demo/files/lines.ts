// Text as lines, and what commands print before a path.
import { newlineOf } from './encoding';
import { branches } from './separators';

/** The lines of a text, and the way back. */
export function linesOf(text: string): [lines: string[], join: (lines: readonly string[]) => string] {
  const newline = newlineOf(text);
  const end = /[\r\n]$/.test(text) ? newline : '';
  return [text.replace(/(\r\n?|\n)$/, '').split(/\r\n?|\n/), (lines) => lines.join(newline) + end];
}

export const isFilled = (line: string): boolean => !!line.trim() && line !== '\x1a';

export const isComment = (line: string): boolean => /^\s*#+(\s|$)/.test(line);

/** A comment after a name. `Track # 2` has none. */
export const REMARK = /(?<=\S)\s+# (?!\d).*$/;

/** What `unzip -l`, `wc` and `du -c` print above and below their paths. */
export const isFrame = (line: string): boolean =>
  /^(Archive: .*|Zip file size: .*|\d+ files?, \d+ bytes .*|\s*Length +Date +Time +Name|-{4}[- ]*|\s*\d+ +\d+ files?|\s*\d[\d.,]*[KMGT]?\s+total)$/.test(
    line,
  );

/** What `ls -l`, `find -ls`, `tar tv` and `zipinfo` print before a name. The group is the size. */
export const LONG_LISTING =
  /^[\s\d]*[-dlbcps][-rwxsStT]{9}\S*\s.*?([\d.,]+[KMGT]?)\s+(?:\d{4}-\d\d-\d\d \d\d:\d\d|[bt]\S \w+ \d\d-\w{3}-\d\d \d\d:\d\d|(?:\S+\s+\d+|\d+\.?\s+\S+)\s+(?:\d\d:\d\d|\d{4})) +/;

/** Something that stands before every path. The group in `pattern` is shown beside the name. */
export interface Lead {
  pattern: RegExp;
  name: string;
  /** For a new node. */
  blank?: string;
}

const LEADS: Lead[] = [
  { pattern: LONG_LISTING, name: 'details' },
  { pattern: /^\s*(\d+) +[\d-]{8,10} \d\d:\d\d {3}/, name: 'sizes', blank: '        0  1980-01-01 00:00   ' },
  { pattern: /^((?:\d+|-)\t(?:\d+|-))\t/, name: 'counts', blank: '0\t0\t' },
  { pattern: /^(\d+) - /, name: 'ids', blank: '0 - ' },
  { pattern: /^\s*(\d[\d.,]*(?: ?[KMGTP]i?B?|B)?)(?:\t| {2,})(?=\S)/, name: 'sizes', blank: '0\t' },
  { pattern: /^\s*(\d[\d.,]*[KMGTPB]?) (?=\.(?:\/|$)|\/|\S+\/|\S+\.\w+$)/, name: 'sizes', blank: '0 ' },
  { pattern: /^([\da-f]{7})[\da-f]{25,} [ *]/, name: 'checksums' },
  { pattern: /^\d{6} (?:\w+ )?([\da-f]{7})[\da-f]+[^\t]*\t/, name: 'object ids' },
  { pattern: /^([AMDRU?][AMDRU? ] | [AMDRU] |[AMD]\t)(?:(?<=R.? ).* -> )?/, name: 'states', blank: '?? ' },
];

export function leadOf(lines: readonly string[]): Lead | undefined {
  const sample = lines.filter((line) => isFilled(line) && !isComment(line) && !isFrame(line)).slice(0, 2000);
  // In `2023 Trips/a.jpg`, the number comes again with the folder, so it is part of the name.
  if (sample.every((line) => /^\d+ (- )?[^\s./]/.test(line) && !/^\d{6} .*\t/.test(line)) && branches(sample, '/'))
    return undefined;
  return LEADS.find(({ pattern }) => sample.length && sample.every((line) => pattern.test(line)));
}
