import type { Totals } from '../totals/Totals';
import { isEmpty, kindOf, plainText, sizeOf } from '../values/kinds';
import type { Notation } from '../values/Notation';
import { ownValue, type Reader } from '../values/Reader';
import type { Scope } from '../values/Scope';
import type { Upkeep } from '../values/upkeep/upkeep';
import { roughOrder, type SortKey } from './roughOrder';
import type { Compare, Earlier, SortedLevel } from './SortedLevel';

/** A level wider than this is remembered with its keys, so that an edit reads and places only the rows that changed. */
const WIDE = 100;
/** More changed rows than this are not placed one by one. */
const MAX_PLACED = 16;

export interface SortColumn {
  readonly reader: Reader;
  readonly totals: Totals | undefined;
  /** 1 for ascending, and -1 for descending. */
  readonly sign: number;
}

/** The wide levels that one sort has ordered, by parent. An entry is checked before use, so snapshots can share them. */
export type SortedLevels = Map<number, SortedLevel>;

/** Sorts a level by some columns. Rows that tie keep their order, and empty values are last in both directions. */
export class LevelSorter {
  constructor(
    private readonly columns: readonly SortColumn[],
    private readonly scope: Scope,
    private readonly notation: Notation,
    private readonly levels: SortedLevels,
    /** Until this code has come, a level whose rows change is sorted afresh. */
    private readonly upkeep: Upkeep | undefined,
  ) {}

  readonly sortLevel = (slots: readonly number[], parent: number): readonly number[] => {
    if (slots.length < 2) return slots;
    const { upkeep } = this;
    const { index } = this.scope;
    const isWide = slots.length > WIDE;
    const nodes = slots.map((slot) => index.node(slot));
    const last = this.levels.get(parent);
    const changed = new Set<number>();
    let old: Earlier | undefined;
    if (last?.epoch === index.epoch) {
      const isSame =
        last.slots === slots ||
        (last.slots.length === slots.length && slots.every((slot, i) => slot === last.slots[i]));
      old = isSame ? last : upkeep?.carriedOver(last, slots, changed);
    }
    // Rows that are mostly new, as when a filter ends, are quicker to sort afresh.
    if (changed.size > slots.length / 2) old = undefined;

    const keys = this.columns.map((column, c) => {
      const keyOf = this.keyReader(column);
      if (!old) return slots.map(keyOf);
      let own: unknown[] | undefined;
      for (let i = 0; i < slots.length; i++) {
        // A filter or a load changes a total without changing its node.
        if (nodes[i] === old.nodes[i] && !(column.totals && (this.scope.loaders || index.hasKids(slots[i])))) continue;
        const key = keyOf(slots[i]);
        if (key === old.keys[c][i]) continue;
        (own ??= old.keys[c].slice())[i] = key;
        changed.add(i);
      }
      return own ?? old.keys[c];
    });

    const compare = this.comparerOf(keys);
    const [{ reader, sign }] = this.columns;
    let order = old?.order;
    if (!order) {
      const isPlain = isWide && !reader.column.compare;
      order = (isPlain ? roughOrder(keys[0] as SortKey[], sign, this.notation) : slots.map((_, i) => i)).sort(compare);
    } else if (changed.size) {
      const places = upkeep && changed.size <= MAX_PLACED;
      order = places ? upkeep.placeAgain(order, [...changed], compare) : order.slice().sort(compare);
    }

    const result = order === last?.order ? last.result : order.map((position) => slots[position]);
    if (isWide) this.levels.set(parent, { epoch: index.epoch, slots, nodes, keys, order, result });
    return result;
  };

  private keyReader({ reader: { column }, totals }: SortColumn): (slot: number) => unknown {
    const { scope } = this;
    const kind = kindOf(column);
    return (slot) => {
      const value = totals && scope.isParent(slot) ? totals.valueAt(slot) : ownValue(column, scope.index.node(slot));
      if (isEmpty(value)) return undefined;
      if (column.compare) return value;
      const size = sizeOf(value, kind);
      return size === size ? size : plainText(value);
    };
  }

  private comparerOf(keys: SortedLevel['keys']): Compare {
    const { columns } = this;
    const { compareText } = this.notation;
    return (a, b) => {
      for (let c = 0; c < columns.length; c++) {
        const x = keys[c][a];
        const y = keys[c][b];
        if (x === y) continue;
        if (x === undefined || y === undefined) return x === undefined ? 1 : -1;
        const { compare } = columns[c].reader.column;
        let result: number;
        if (compare) result = compare(x, y);
        else if (typeof x === 'number') result = typeof y === 'number' ? x - y : -1;
        else result = typeof y === 'number' ? 1 : compareText(x as string, y as string);
        if (result) return result * columns[c].sign;
      }
      return a - b;
    };
  }
}
