import type { MouseEvent } from 'react';
import { messageOf } from '../core/state/messages';
import type { Props } from '../core/state/props';
import type { Key } from '../data/types';
import type { Node } from '../model/index/TreeIndex';
import type { TreeProps } from '../types';
import { selectMessageOf } from './messages';
import { type SelectProps, takesSeveral } from './Select';
import { NO_KEYS, type Report } from './useValue';

interface Inputs {
  keys: readonly Key[];
  term: string;
  height: number;
  /** The id of the element with the role `tree`. */
  id: string;
  report: Report;
  /** A row's content was clicked. The tree has yet to act on that. */
  onRowClick(event: MouseEvent<HTMLElement>, key: Key): void;
  /** Among checkboxes, the tree took a click for a selection, as it does where the node says `selectable: true`. */
  checkClicked(key: Key, event: Event): void;
  /** A node was put into the value or taken out, which leaves `keys`. */
  onPick(key: Key, added: boolean, keys: readonly Key[]): void;
}

/** The props of the tree in the popup. */
export function treePropsOf(
  given: SelectProps,
  { keys, term, height, id, report, onRowClick, checkClicked, onPick }: Inputs,
): TreeProps<Node> {
  const { checkable } = given;
  // Of the attributes, the tree shares only its name with the input.
  const passed = Object.entries(given).filter(([name]) => !/^(data-|aria-(?!label))/.test(name));
  return {
    ...(Object.fromEntries(passed) as TreeProps<Node>),
    id,
    height,
    searchTerm: term,
    blockNode: given.blockNode ?? true,
    showIcon: given.showIcon ?? !!given.icon,
    ellipsis: given.ellipsis ?? true,
    empty:
      given.empty ?? (term.trim() ? messageOf(given as Props, 'matches')(0) : selectMessageOf(given, 'selectEmpty')),
    className: undefined,
    style: undefined,
    onFocus: undefined,
    onBlur: undefined,
    onKeyDown: undefined,
    // A screen reader can focus a row, and the popup hands that on to the input.
    focusable: true,
    tabIndex: -1,
    selectable: !checkable,
    selectionBehavior: 'toggle',
    keepUnknownKeys: true,
    selectedKeys: checkable ? NO_KEYS : keys,
    checkedKeys: checkable ? keys : undefined,
    onClick(event, node) {
      given.onClick?.(event, node);
      onRowClick(event, node.key);
    },
    onSelect(selected, info) {
      if (checkable) return info.nativeEvent && checkClicked(info.node.key, info.nativeEvent);
      // A click on the one chosen row leaves it chosen.
      if (!selected.length && info.nativeEvent && !takesSeveral(given)) return;
      onPick(info.node.key, info.selected, selected);
      report(selected, () => info.selectedNodes);
      given.onSelect?.(selected, info);
    },
    onCheck(checked, info) {
      const next = Array.isArray(checked) ? checked : checked.checked;
      onPick(info.node.key, info.checked, next);
      report(next, () => info.checkedNodes);
      given.onCheck?.(checked, info);
    },
  };
}
