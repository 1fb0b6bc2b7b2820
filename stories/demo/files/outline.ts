// One node on each line, whose level is given by how the line starts.
import { walk } from 'react-espalier/data';
import { isFilled, linesOf, REMARK } from './lines';
import { outlineStyleOf, plainOutline } from './outlineStyles';
import { nestByRank } from './ranks';
import type { FileNode, Findings, Reading } from './types';

/** What `tree` prints above and below the names, and a rule across the page. */
const NO_NODE =
  /^(\d+ director(y|ies)(, \d+ files?)?|.* used in \d+ director.*|Folder PATH listing.*|Volume serial number.*|[-=*_]{3,})\s*$/;
/** What `tree` prints before a name when it is asked for sizes, dates or permissions. */
const DETAILS = /^\[ *([^\]]*\d[^\]]*|[-dl][-rwxst]{9}[^\]]*)\] {2}/;

interface Line {
  prefix: string;
  /** Between the prefix and the title, and after the title. */
  around: [string, string];
  /** The lines below it that are no nodes. They go where it goes. */
  text: string[];
}

export function readOutline(source: string, findings: Findings): Reading {
  const [all, join] = linesOf(source);
  const isNode = (line: string): boolean => isFilled(line) && !NO_NODE.test(line);
  const sample = all.filter(isNode).slice(0, 5000);
  const style = outlineStyleOf(sample) ?? plainOutline(sample);
  const lines: Line[] = [];
  const flat: FileNode[] = [];
  const above: string[] = [];
  let end = all.length;
  while (end && !isNode(all[end - 1])) end--;
  let inCode = false;
  let textLines = 0;
  // The front matter of a Markdown page is YAML, whose lists are no part of the outline.
  const start = all[0] === '---' && /^[\w-]+:/.test(all[1] ?? '') ? all.slice(0, end).indexOf('---', 1) + 1 : 0;
  above.push(...all.slice(0, start));
  textLines += above.filter(isNode).length;
  for (const line of all.slice(start, end)) {
    const isFence = /^\s*(```|~~~)/.test(line);
    if (isFence) inCode = !inCode;
    const prefix = !inCode && !isFence && isNode(line) ? style.prefix.exec(line)?.[0] : undefined;
    if (prefix === undefined) {
      (lines.at(-1)?.text ?? above).push(line);
      if (/[\p{L}\d]/u.test(line)) textLines++;
      continue;
    }
    const details = DETAILS.exec(line.slice(prefix.length));
    const rest = line.slice(prefix.length + (details?.[0].length ?? 0));
    const remark = style.hasRemarks ? REMARK.exec(rest) : null;
    const title = rest.slice(0, remark?.index).trimEnd();
    const detail = details?.[1] ?? remark?.[0].trim() ?? style.detail?.(prefix);
    flat.push({ key: String(lines.length), title, source: lines.length, detail });
    lines.push({ prefix, around: [details?.[0] ?? '', rest.slice(title.length)], text: [] });
  }
  if (textLines)
    findings.notes.push(`Lines of other text are not shown, and are saved where they stand: ${textLines}.`);
  if (lines.some(({ prefix, text }) => !prefix && /^={3,}\s*$/.test(text[0] ?? '')))
    findings.notes.push('Underlined headings are read as plain lines. For levels, start headings with # and ##.');
  const ranks = lines.map(({ prefix }) => style.rank(prefix));
  const [nodes, parents] = nestByRank(flat, ranks);

  const rankUnder = new Map<number, number>();
  const uneven = flat.find((_, i) => {
    const sibling = rankUnder.get(parents[i]) ?? ranks[i];
    rankUnder.set(parents[i], ranks[i]);
    return ranks[i] >= 0 && sibling !== ranks[i] && !/[-─]/.test(lines[i].prefix.slice(-2).trimStart().slice(1));
  });
  if (uneven) findings.notes.push(`"${uneven.title}" lines up with no level above it, so check its place.`);

  function write(edited: readonly FileNode[]): string {
    const out = above.slice();
    /** `kept`: the parent's prefix is as in the file. */
    const prefixesOf = (
      siblings: readonly FileNode[],
      was: readonly FileNode[],
      kept: boolean,
      parent?: string,
    ): string[] => {
      const former = was.map((node) => lines[node.source!].prefix);
      if (kept && siblings.length === was.length && siblings.every((node, i) => node.key === was[i].key)) return former;
      const before: string[] = [];
      siblings.forEach((node, i) => {
        const own = lines[node.source!]?.prefix;
        before.push(style.prefixAt({ parent, before, own, former, isLast: i === siblings.length - 1 }));
      });
      return before;
    };
    const levels = [prefixesOf(edited, nodes, true)];
    walk(edited, ({ title, source: at, children }, { depth, index }) => {
      const line = lines[at!] as Line | undefined;
      const prefix = levels[depth - 1][index];
      out.push(prefix + (line?.around.join(title) ?? title));
      for (const each of line?.text ?? []) out.push(each);
      if (children) levels[depth] = prefixesOf(children, flat[at!]?.children ?? [], prefix === line?.prefix, prefix);
    });
    return join(out.concat(all.slice(end)));
  }
  return {
    nodes,
    write,
    rest: above.concat(all.slice(end)).join('\n').trim(),
    fieldsOf: ({ source: at, detail }) => ({ detail, text: lines[at!]?.text.join('\n').trim() || undefined }),
  };
}
