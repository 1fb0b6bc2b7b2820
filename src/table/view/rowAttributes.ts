import type { Attributes } from '../../components/attributesOf';
import { spokenState } from '../../components/spokenState';
import type { RowAttributesOf } from '../../components/useRenderRow';
import type { Props } from '../../core/state/props';
import type { Layout } from '../columns/layout';

/** A row is named by this many cells after its title. More would be too long to hear on each step. */
const NAMING_CELLS = 8;

/** What a row of a treegrid has that one of a tree has not. `hasOwnLayout` says that the app lays out the tree's cell. */
export function rowAttributesFor(props: Props, { placed }: Layout, hasOwnLayout: boolean): RowAttributesOf {
  const ids = placed.slice(1, 1 + NAMING_CELLS).map(({ column }) => column.id);
  const names = [hasOwnLayout ? 0 : 'title', ...ids];
  return (place, facts) => {
    // The header is row 1.
    const attributes: Attributes = { ...facts?.attributes, 'aria-rowindex': place.index + 2 };
    if (!facts) return attributes;
    if (!attributes['aria-label'])
      attributes['aria-labelledby'] ??= names.map((name) => `${facts.domId}-${name}`).join(' ');
    if (facts.checkbox) {
      // The role does not allow `aria-checked`, so the state is given in words.
      attributes['aria-checked'] = undefined;
      attributes['aria-description'] = spokenState(props, facts);
    }
    return attributes;
  };
}
