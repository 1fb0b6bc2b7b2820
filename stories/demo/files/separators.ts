// Finds what stands between the names of a path.

export const SEPARATOR_NAMES: Record<string, string> = {
  '/': 'slashes',
  '>': '>',
  '→': '→',
  '»': '»',
  '›': '›',
  '::': '::',
  ':': 'colons',
  '.': 'dots',
  '-': 'hyphens',
  '|': 'bars',
  ';': 'semicolons',
  ',': 'commas',
  '\t': 'tabs',
};

/** These hardly occur in a name, so they come before the slash in `Audio > AM/FM radios`. */
export const ARROW = /[>→»›]|::/;
const EXTENSION =
  /\.(txt|md|[cm]?[jt]sx?|json|css|html?|png|jpe?g|gif|svg|pdf|docx?|xlsx?|csv|log|py|[ch]|zip|ya?ml)$/i;

/** The share of the items that pass. */
export const share = <T>(items: readonly T[], test: (item: T, index: number) => unknown): number =>
  items.filter(test).length / (items.length || 1);

/** The query of an address belongs to the last name, with its slashes. */
function splitAtSlashes(path: string): string[] {
  const at = path.search(/\?[^\s\\/?]/);
  const query = at < 0 || /\s/.test(path.slice(at)) ? '' : path.slice(at);
  const names = path.slice(0, path.length - query.length).split(/\s[\\/]\s|[\\/]/);
  names[names.length - 1] += query;
  return names.filter((name) => name && name !== '.');
}

export const splitPath = (path: string, separator: string): string[] =>
  separator === '/'
    ? splitAtSlashes(path)
    : path
        .split(separator === '>' ? /[-=]?>/ : separator)
        .map((name) => name.trim())
        .filter(Boolean);

/** The separator as these paths spell it, with its spaces. */
export function spellingOf(paths: readonly string[], separator: string): string {
  const sign = separator === '/' ? '[\\\\/]' : separator === '>' ? '[-=]?>' : separator.replace(/[.|]/, '\\$&');
  const pattern = new RegExp(` ?${sign} ?`);
  return pattern.exec(paths.find((path) => pattern.test(path)) ?? '')?.[0] ?? separator;
}

/** Do the paths start alike, as those of a hierarchy do? */
export function branches(paths: readonly string[], separator: string): boolean {
  const split = paths.map((path) => splitPath(path, separator));
  const counts = new Map<string, number>();
  for (const [first] of split) counts.set(first, (counts.get(first) ?? 0) + 1);
  return share(split, (names) => names.length > 1 && counts.get(names[0])! > 1) >= 0.4;
}

export function guessSeparator(all: readonly string[]): string | undefined {
  const paths = all.slice(0, 5000);
  const having = (sign: string): number => share(paths, (path) => path.includes(sign));
  const arrow = ['>', '→', '»', '›', '::'].find((sign) => having(sign) >= 0.3);
  const slashes = share(paths, (path) => /[\\/]/.test(path));
  const areFolders = slashes > 0 && branches(paths, '/');
  // `git status` and `grep` print an arrow after some paths.
  if (arrow && !(areFolders && slashes > having(arrow) && !branches(paths, arrow))) return arrow;
  if (areFolders) return '/';
  const areFiles = share(paths, (path) => EXTENSION.test(path)) >= 0.5;
  const signs = areFiles ? [] : ['\t', ';', '|', ':', '.', ','];
  // A dot before a space ends a number or a short form, as in `A. Title` and `St. Gallen`.
  const count = (sign: string): number => having(sign) - (sign === '.' ? having('. ') : 0);
  return signs.find((sign) => count(sign) > slashes && branches(paths, sign)) ?? (slashes ? '/' : undefined);
}
