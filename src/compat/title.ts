import type { Fields } from '../data/fields';
import type { Node } from '../model/index/TreeIndex';
import { partsOf } from './jsxChildren';

/** The first of the title fields that the node has. */
export function titleOf(node: Node, { _title: names }: Fields): unknown {
  for (let i = 0; i < names.length; i++) {
    const title = node[names[i]];
    if (title !== undefined) return title;
  }
  return undefined;
}

/** The strings and numbers written in a title. No component is rendered for it. */
export function literalText(title: unknown): string {
  if (typeof title === 'string') return title;
  let text = '';
  for (const part of partsOf(title, () => true)) if (typeof part === 'string' || typeof part === 'number') text += part;
  return text;
}
