// A browser's exported bookmarks, OPML and other XML. They are saved as JSON, with every attribute.
import { FileError, type FileNode, type Reading } from './types';

const TOKEN =
  /<!--[^]*?-->|<!\[CDATA\[([^]*?)\]\]>|<[!?][^>]*>|<(\/?)([\w:.-]+)((?:"[^"]*"|'[^']*'|[^'">])*)>|([^<]+|<)/g;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' };

const unescape = (text: string): string =>
  text.replace(/&(?:#x([\da-f]{1,5})|#(\d{1,6})|(amp|lt|gt|quot|apos|nbsp));/g, (_, hex, decimal, name) =>
    name ? ENTITIES[name] : String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal)),
  );

interface Element {
  tag: string;
  attributes: Record<string, string>;
  text: string;
  node: FileNode;
}

export const isMarkup = (text: string): boolean => /^\s*<([?!]|[\w:.-]+[\s>][^]*<\/)/.test(text.slice(0, 100_000));

export function readMarkup(text: string): Reading {
  const areBookmarks = /NETSCAPE-Bookmark-file|<DT><(H3|A)\b/i.test(text.slice(0, 5000));
  if (!areBookmarks && /<(!doctype html|html)\b/i.test(text.slice(0, 1000)))
    throw new FileError('This is a web page. Of HTML, only the bookmarks that a browser exports can be read.');
  const nodes: FileNode[] = [];
  const elements: Element[] = [];
  /** Comments and declarations. */
  const remarks: string[] = [];
  const open: (Element | undefined)[] = [];
  const lineAt = (index: number): number => text.slice(0, index).split('\n').length;
  /** In bookmarks, the folder whose list comes next, and where text goes. */
  let folder: Element | undefined;
  let sink: ((text: string) => void) | undefined;

  function add(tag: string, rest: string): Element {
    const pairs = rest.matchAll(/([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g);
    const attributes = Object.fromEntries(Array.from(pairs, ([, name, a, b]) => [name, unescape(a ?? b)]));
    const node = { key: String(elements.length), title: '', source: elements.length };
    const parent = open.at(-1)?.node;
    (parent ? (parent.children ??= []) : nodes).push(node);
    return (elements[elements.length] = { tag, attributes, text: '', node });
  }

  for (const { 0: token, 1: data, 2: closes, 3: tag, 4: rest, 5: plain, index } of text.matchAll(TOKEN)) {
    const content = data ?? (plain && unescape(plain));
    if (!areBookmarks && data === undefined && /^<(?!\?xml\s)[!?]/.test(token)) remarks.push(token);
    if (areBookmarks) {
      if (content) sink?.(content);
      if (!tag) continue;
      sink = undefined;
      if (/^dl$/i.test(tag)) {
        if (closes) open.pop();
        else open.push(folder ?? open.at(-1));
        folder = undefined;
      } else if (!closes && /^(a|h3)$/i.test(tag)) {
        const element = add(tag, rest);
        folder = /h3/i.test(tag) ? element : undefined;
        sink = (more) => (element.node.title += more);
      } else if (!closes && /^dd$/i.test(tag) && elements.length) sink = (more) => (elements.at(-1)!.text += more);
    } else if (content && open.length) open.at(-1)!.text += content;
    else if (closes && open.pop()?.tag !== tag)
      throw new FileError(`The </${tag}> in line ${lineAt(index)} does not close the element that is open there.`);
    else if (tag && !closes) {
      const element = add(tag, rest);
      if (!rest.endsWith('/')) open.push(element);
    }
  }
  if (!areBookmarks && open.length) throw new FileError(`The file ends inside <${open.at(-1)!.tag}>.`);

  for (const element of elements) {
    const { node, attributes, tag } = element;
    element.text = element.text.trim();
    const name = Object.keys(attributes).find((each) => /^(text|title|name|label)$/i.test(each));
    node.title = (areBookmarks ? node.title : name ? attributes[name] : tag).replace(/\s+/g, ' ').trim();
    node.detail = attributes.HREF ?? attributes.href ?? attributes.xmlUrl ?? (element.text || undefined);
  }
  return {
    nodes,
    rest: remarks.join('\n'),
    fieldsOf({ source }) {
      const element = elements[source!] as Element | undefined;
      return { tag: element?.tag, attributes: element?.attributes, content: element?.text || undefined };
    },
  };
}
