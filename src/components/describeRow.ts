import classNames from 'classnames';
import type { CSSProperties } from 'react';
import { titleOf } from '../compat/title';
import { nearestPlace, rowOfKey } from '../core/state/places';
import {
  activeId,
  canCheck,
  eventNode,
  hasCheckbox,
  isDisabled,
  isLeaf,
  isLoading,
  isSelectable,
  pageOf,
} from '../core/state/queries';
import type { Snapshot } from '../core/state/Snapshot';
import { isDraggable } from '../features/drag/isDraggable';
import { needsData } from '../features/loading/DataLoads';
import { givenRanges } from '../features/search/marks';
import { hrefAt } from '../input/links';
import { sameKey } from '../model/index/KeyTable';
import { ROOT } from '../model/index/TreeIndex';
import { nodeRowId, rowIdOf, slotOfRow } from '../model/rows/rowIds';
import type { RowId, RowPlace } from '../model/rows/RowList';
import type { RowOptions } from '../viewport/types';
import { attributesOf } from './attributesOf';
import type { RowFacts } from './RowFacts';

/** Levels of indent beyond this many share one spacer element. */
const MAX_INDENT_UNITS = 100;

/** A longer chain of folders shows only its ends and the name that is in use. */
const MAX_NAMES = 32;

export function guidesOf({ rows }: Snapshot, parent: number): string {
  let guides = '';
  for (let at = parent; at !== ROOT && guides.length < MAX_INDENT_UNITS; at = rows.parentOf(at)) {
    if (rows.isSection(at)) continue;
    at = rows.firstOf(at);
    const siblings = rows.kids(rows.parentOf(at));
    guides = Number(siblings[0] === at) + 2 * Number(siblings[siblings.length - 1] === at) + guides;
  }
  return guides;
}

/** A menu can act on a million selected nodes, so their rows are collected once for each menu. */
const menuRows = new WeakMap<object, Set<RowId>>();

function isMenuTarget({ menu }: Snapshot, id: RowId): boolean {
  if (!menu) return false;
  let ids = menuRows.get(menu);
  if (!ids) menuRows.set(menu, (ids = new Set(menu.keys.map(nodeRowId))));
  return ids.has(id);
}

/** `parent` is the slot that the row is shown under. */
function describeNode(
  state: Snapshot,
  place: RowPlace,
  parent: number,
  domId: string,
  appearance: object,
  options?: RowOptions,
): RowFacts {
  const { props, index, rows, search, drag, editing } = state;
  const { id, slot, rank, siblings } = place;
  const node = index.node(slot);
  const key = index.key(slot);
  const section = rows.isSection(slot);
  const title = titleOf(node, index.fields);
  const expanded = rows.isOpen(slot);
  const active = activeId(state) === id;
  const match = !!search?.found?.filter.isMatch(slot);
  const checked = state.checks.value.isChecked(slot);
  const disabled = isDisabled(state, slot);
  const editor = editing && sameKey(editing.key, key) && nearestPlace(state, slot) === slot ? editing : undefined;
  const added = props.rowProps?.(node) || undefined;
  const ownStyle = node.style as CSSProperties | undefined;
  const page = props.loadChildren && pageOf(state, parent);
  const copy = !!options?.copy;
  const hasRenderProps =
    typeof title === 'function' || typeof node.icon === 'function' || typeof node.switcherIcon === 'function';
  return {
    key,
    level: rows.indentOf(place) + 1,
    leaf: isLeaf(state, slot),
    expanded,
    selected: state.selected.value.has(slot),
    checked,
    halfChecked: state.checks.value.isHalf(slot),
    active,
    disabled,
    loading: isLoading(state, slot),
    editing: !!editor,
    waiting: state.waiting.has(nodeRowId(key)),
    cut: state.cut.has(id),
    dragging: !!drag?.isDragged(id),
    match,
    current: sameKey(key, props.currentKey),
    id,
    domId,
    slot,
    node,
    ariaLevel: place.depth + 1,
    section,
    names: undefined,
    rank,
    setSize: page && page.status !== 'done' ? -1 : siblings,
    last: rank === siblings - 1 && !rows.unfinished.has(parent),
    guides: guidesOf(state, parent),
    highlighted: active && state.cursorMode === 'keyboard',
    column: active ? state.cursorColumn : undefined,
    menuTarget: isMenuTarget(state, nodeRowId(key)),
    selectable: isSelectable(state, slot),
    checkbox: hasCheckbox(state, slot),
    checkboxDisabled: !canCheck(state, slot) || !!(state.refusesClick?.(state, slot) ?? (state.isFull && !checked)),
    draggable: !section && isDraggable(props, node),
    filtered: !!props.filterTreeNode?.(eventNode(state, slot)),
    loaded: state.loaded.value.has(slot),
    ranges: match ? givenRanges(state, slot)?.join() : undefined,
    term: match ? (search?.found?.query.term ?? '') : '',
    editor: copy ? undefined : editor,
    dragClass: drag?.classOf(id),
    over: drag?.over?.id === id ? drag.over : undefined,
    loadToken: expanded && !copy && needsData(state, slot, nodeRowId(key)) ? state.loading : undefined,
    href: hrefAt(state, slot),
    description: undefined,
    title,
    ownLeaf: node.isLeaf,
    icon: node.icon,
    switcherIcon: node.switcherIcon,
    className: added ? classNames(node.className as string, added.className) : node.className,
    style: added?.style ? { ...ownStyle, ...added.style } : ownStyle,
    attributes: attributesOf(added, attributesOf(node)),
    appearance: hasRenderProps ? props : appearance,
    viewStyle: options?.style,
    copy,
  };
}

/** The states that a row of compact folders has if any of its names does. */
const ofAny = (names: readonly RowFacts[]): Partial<RowFacts> => ({
  selected: names.some((name) => name.selected),
  active: names.some((name) => name.active),
  highlighted: names.some((name) => name.highlighted),
  current: names.some((name) => name.current),
  match: names.some((name) => name.match),
  waiting: names.some((name) => name.waiting),
  menuTarget: names.some((name) => name.menuTarget),
  editing: names.some((name) => name.editing),
  editor: names.find((name) => name.editor)?.editor,
  column: names.find((name) => name.active)?.column,
});

export function describeRow(
  state: Snapshot,
  place: RowPlace,
  domId: string,
  appearance: object,
  options?: RowOptions,
): RowFacts {
  const { rows, index, editing } = state;
  const chain = rows.chainOf(place.slot);
  const parent = rows.parentOf(chain[0]);
  const facts = describeNode(state, place, parent, domId, appearance, options);
  if (chain.length === 1) return facts;
  const inUse = slotOfRow(index, editing ? rowOfKey(state, editing.key) : state.cursor);
  const names = chain
    .filter((slot, i) => !i || i > chain.length - MAX_NAMES || slot === inUse)
    .map((slot) =>
      describeNode(
        state,
        { ...place, slot, id: rowIdOf(index, slot) },
        parent,
        `${domId}-n${slot}`,
        appearance,
        options,
      ),
    );
  return { ...facts, ...ofAny(names), names };
}
