// The ways in which the start of a line can give its level.
import { nextCode } from './newIds';
import { share } from './separators';

/** A node's place, and what stood before the titles around it. */
export interface Spot {
  /** As it is being saved. The top level has none. */
  parent: string | undefined;
  /** Those of the earlier siblings, as they are being saved. */
  before: readonly string[];
  /** The node's own in the file, unless it is new. */
  own: string | undefined;
  /** Those of the parent's children in the file. */
  former: readonly string[];
  isLast: boolean;
}

export interface OutlineStyle {
  /** Matches what stands before a title. A line without it is text that belongs to the node above. */
  prefix: RegExp;
  /** A child's is higher than its parent's. */
  rank(prefix: string): number;
  prefixAt(spot: Spot): string;
  detail?(prefix: string): string;
  /** A title may be followed by `# a comment`. */
  hasRemarks?: boolean;
}

const BULLET = /^\s*(?:[-*+•◦▪‣–·]|\d{1,4}[.)]|[a-z]\)) +(?=\S)/;
const HEADING = /^#{1,6} +(?=\S)/;
/** Maven starts every line with `[INFO] `. */
const BRANCH = /^(?:\[INFO\] )?(?:[│┃| \u00a0\t]*)(?:[├└┣┗╰][─━┬]*|[|`+\\]-+)[ \u00a0]?/;
const NUMBER = /^\s*(\d+(?:\.\d+)*)\.?[ \t]+(?=\S)/;

const indentOf = (prefix: string): string => /^\s*/.exec(prefix)![0];
const widthOf = (indent: string): number =>
  [...indent].reduce((width, char) => (char === '\t' ? width + 4 - (width % 4) : width + 1), 0);

/** With the same indent, `1.` is under a bare line, `a)` under that, and a bullet under all of them. */
const markRank = (prefix: string): number => [/^\s*$/, /\d/, /[a-z]/, /./].findIndex((mark) => mark.test(prefix)) / 4;

/** `tree`, `npm ls` and the like. */
function drawn(lines: readonly string[]): OutlineStyle {
  const branches = lines.flatMap((line) => BRANCH.exec(line) ?? []);
  const margin = /^(?:\[INFO\] )?\s*/.exec(branches[0])![0];
  const plain = branches[0].slice(margin.length).replace('┬', '─');
  const middle = plain.replace(/^[└╰]/, '├').replace('┗', '┣').replace('`', '|').replace('\\', '+');
  const last = middle.replace('├', '└').replace('┣', '┗').replace('|', '`').replace('+', '\\');
  const bar = /[├┣]/.test(middle) ? '│' : '|';
  const hasRoot = !BRANCH.test(lines[0]);
  const rootPrefix = margin.trim() && margin;
  return {
    // Windows prints a folder's files with bars and no branch.
    prefix: new RegExp(`(?:${BRANCH.source}|^(?:\\[INFO\\] )?[│┃|\\s]*)(?=[^│┃|\\s])`),
    rank: (prefix) => prefix.length,
    hasRemarks: true,
    prefixAt({ parent, isLast }) {
      if (parent === undefined && hasRoot) return rootPrefix;
      const through = parent?.endsWith(middle) ? bar : '';
      const above =
        parent && parent !== rootPrefix ? parent.slice(0, -middle.length) + through.padEnd(middle.length) : margin;
      return above + (isLast ? last : middle);
    },
  };
}

/** `1.2.3 Title`. A node that stays under its parent keeps its number. */
function numbered(): OutlineStyle {
  const numberIn = (prefix: string | undefined): string => NUMBER.exec(`${prefix}x`)?.[1] ?? '';
  return {
    prefix: NUMBER,
    rank: (prefix) =>
      numberIn(prefix)
        .replace(/(\.0+)+$/, '')
        .split('.').length,
    detail: numberIn,
    prefixAt({ parent, before, own, former }) {
      const start = parent === undefined ? '' : `${numberIn(parent).replace(/(\.0+)+$/, '')}.`;
      const lastPart = (prefix: string): string =>
        numberIn(prefix)
          .replace(/(\.0+)+$/, '')
          .split('.')
          .at(-1)!;
      const stays =
        own !== undefined && former.includes(own) && !before.some((each) => lastPart(each) === lastPart(own));
      const part = stays ? lastPart(own) : nextCode([...former, ...before].map(lastPart));
      return (own ?? former[0] ?? '1 ').replace(/\d+(\.\d+)*/, start + part);
    },
  };
}

/** One sign for each level, such as `** Title`. */
const repeated = (sign: string): OutlineStyle => ({
  prefix: new RegExp(sign === '*' ? '^\\*+ +(?=\\S)' : '^-* *(?=[^-\\s])'),
  rank: (prefix) => prefix.trim().length,
  prefixAt: ({ parent }) => `${sign.repeat((parent?.trim().length ?? 0) + 1)} `,
});

/** Indentation, with or without bullets, and the headings of Markdown. */
function indented(lines: readonly string[], isMarkdown: boolean): OutlineStyle {
  const items = lines.filter((line) => !isMarkdown || BULLET.test(line));
  const unit = items.map(indentOf).find(Boolean) ?? '  ';
  const usualBullet = share(items, (line) => BULLET.test(line)) > 0.5 || isMarkdown ? '- ' : '';
  const levelOf = (prefix: string | undefined): number => (isMarkdown ? /^#*/.exec(prefix ?? '')![0].length : 0);
  return {
    prefix: new RegExp(`${BULLET.source}|${isMarkdown ? HEADING.source : '^\\s*(?=\\S)'}`),
    rank: (prefix) =>
      levelOf(prefix) ? levelOf(prefix) - 7 : widthOf(indentOf(prefix)) + (isMarkdown ? 0 : markRank(prefix)),
    prefixAt({ parent, before, own, former }) {
      const underItem = parent !== undefined && !levelOf(parent);
      const previous = before.at(-1);
      // An item after a heading would be read as its child.
      if (levelOf(previous)) return previous!;
      if (!underItem && levelOf(parent) < 6 && (levelOf(own) || !items.length))
        return `${'#'.repeat(Math.max(levelOf(parent) + 1, levelOf(former.find(levelOf))))} `;
      const model = (previous ?? (levelOf(former[0]) ? undefined : former[0]))?.trimStart() ?? usualBullet;
      // In Markdown, a child starts no further left than its parent's text.
      const step = underItem && unit[0] === ' ' ? unit.padEnd(parent.trimStart().length) : unit;
      const letter = String.fromCharCode(97 + (before.length % 26));
      const mark = model.replace(/\d+/, String(before.length + 1)).replace(/[a-z]/, letter);
      return (underItem ? indentOf(parent) + step : '') + mark;
    },
  };
}

/** The style of these lines, none of which is blank, or `undefined` if nothing marks them as an outline. */
export function outlineStyleOf(lines: readonly string[]): OutlineStyle | undefined {
  const having = (pattern: RegExp): number => share(lines, (line) => pattern.test(line));
  if (share(lines, (line) => BRANCH.test(line) && /[\p{L}\d]/u.test(line)) >= 0.1) return drawn(lines);
  if (having(NUMBER) === 1 && having(/^\s*\d+\.\d/)) return numbered();
  if (having(/^\*{2,} /) && !having(HEADING)) return repeated('*');
  if (having(/^-{2,} ?[\p{L}\d]/u) >= 0.1) return repeated('-');
  const headings = lines.filter((line) => HEADING.test(line)).length;
  if (headings && (having(BULLET) || having(/^##+ /) || headings === lines.length)) return indented(lines, true);
  const indents = new Set(lines.map(indentOf));
  // Among paths, a few indents are slips.
  const isIndented = indents.size > 1 && (having(/[\\/>]\S|>/) < 0.5 || having(/^\s/) >= 0.4);
  return having(BULLET) >= 0.5 || isIndented ? indented(lines, false) : undefined;
}

export const plainOutline = (lines: readonly string[]): OutlineStyle => indented(lines, false);
