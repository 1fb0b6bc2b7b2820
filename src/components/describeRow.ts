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
import type { TreeHandle } from '../engine/useEngine';
import { isDraggable } from '../features/drag/isDraggable';
import type { DragView } from '../features/drag/state';
import type { Editing } from '../features/editing/state';
import { needsData } from '../features/loading/DataLoads';
import { givenRanges } from '../features/search/marks';
import { hrefAt } from '../input/links';
import { sameKey } from '../model/index/KeyTable';
import { type Node, ROOT } from '../model/index/TreeIndex';
import { nodeRowId, rowIdOf, slotOfRow } from '../model/rows/rowIds';
import type { RowId, RowPlace } from '../model/rows/RowList';
import type { RowState } from '../types';
import type { RowOptions } from '../viewport/types';

/** Levels of indent beyond this many share one spacer element. */
const MAX_INDENT_UNITS = 100;

/** A longer chain of folders shows only its ends and the name that is in use. */
const MAX_NAMES = 32;

export type Attributes = Record<string, unknown>;

/** Everything that a row's output depends on. It renders again only if one of these differs. */
export interface RowFacts extends RowState {
  id: RowId;
  domId: string;
  slot: number;
  node: Node;
  /** Unlike `level`, it counts the sections above. */
  ariaLevel: number;
  section: boolean;
  /** In a row of compact folders, the facts of each name. */
  names: RowFacts[] | undefined;
  rank: number;
  /** The number of siblings, or -1 while pages are still to come. */
  setSize: number;
  last: boolean;
  /** A digit for each ancestor: 1 if it is a first sibling, plus 2 if it is a last. */
  guides: string;
  /** The cursor is the keyboard's, not the pointer's. */
  highlighted: boolean;
  /** The cursor's column, in the active row only. */
  column: number | undefined;
  /** The open context menu acts on this row. */
  menuTarget: boolean;
  selectable: boolean;
  checkbox: boolean;
  checkboxDisabled: boolean;
  draggable: boolean;
  filtered: boolean;
  loaded: boolean;
  term: string;
  /** The ranges that `searchMatch` gives, as text that can be compared. */
  ranges: string | undefined;
  editor: Editing | undefined;
  dragClass: string | undefined;
  over: DragView['over'];
  /** Set while `loadData` is due, to a value that changes after each attempt. */
  loadToken: object | undefined;
  href: string | undefined;
  /** The row's states in words, for a screen reader that does not say them. */
  description: string | undefined;
  // The node's own fields, which an app may change in place.
  title: unknown;
  ownLeaf: unknown;
  icon: unknown;
  switcherIcon: unknown;
  className: unknown;
  style: CSSProperties | undefined;
  attributes: Attributes | undefined;
  /** Changes when the tree's appearance does, or when its render props must run again. */
  appearance: object;
  viewStyle: CSSProperties | undefined;
  copy: boolean;
}

export interface RowProps {
  tree: TreeHandle;
  /** A new snapshot does not render the row again, so `facts` must cover whatever is read from it. */
  snapshot: Snapshot;
  facts: RowFacts;
}

/** The `data-*` and `aria-*` fields of an object, added to `attributes`. */
export function attributesOf(source: object | undefined, attributes?: Attributes): Attributes | undefined {
  for (const name in source) {
    if (name[4] === '-' && /^(data|aria)/.test(name)) (attributes ??= {})[name] = (source as Attributes)[name];
  }
  return attributes;
}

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

export function shallowEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object') return false;
  const names = Object.keys(a);
  return (
    names.length === Object.keys(b).length && names.every((name) => (a as Attributes)[name] === (b as Attributes)[name])
  );
}

function sameFacts(a: RowFacts, b: RowFacts): boolean {
  const { names } = b;
  if (a.names?.length !== names?.length || (names && a.names?.some((each, i) => !sameFacts(each, names[i]))))
    return false;
  for (const name in a) {
    if (
      a[name as keyof RowFacts] !== b[name as keyof RowFacts] &&
      name !== 'names' &&
      name !== 'attributes' &&
      name !== 'style'
    )
      return false;
  }
  return shallowEqual(a.attributes, b.attributes) && shallowEqual(a.style, b.style);
}

export const sameRow = (a: { facts: RowFacts }, b: { facts: RowFacts }): boolean => sameFacts(a.facts, b.facts);
