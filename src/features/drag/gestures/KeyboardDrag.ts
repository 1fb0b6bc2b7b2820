import { cursorSlot } from '../../../core/cursor';
import { nameOrRow } from '../../../core/elements';
import { setOpen } from '../../../core/expansion';
import { Scroller } from '../../../core/Scroller';
import { eventNode, isLeaf, textAt, textOf } from '../../../core/state/queries';
import type { Store } from '../../../core/Store';
import { ROOT } from '../../../model/index/TreeIndex';
import { keyInRowId } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';
import { canDrag, type DraggedNodes } from '../session/draggedNodes';
import { DragSession } from '../session/DragSession';
import { rulesFor } from '../session/dropRules';
import { type DropRules, type DropSpot, levelOf, spotOn, verdictOn } from '../session/dropSpots';
import { type EarlyKeys, endsDrag } from '../session/earlyDrag';
import { newDataTransfer, type RowDragEvent, scriptedDragEvent } from '../session/scriptedEvents';
import { idOf, spotOf } from '../session/target';
import { skipDragged, spotsAt } from './dropSteps';
import { dragMessage } from './messages';

/** A drag by keys. Up and Down go from gap to gap, and Left and Right choose the level in a gap. */
export class KeyboardDrag {
  private readonly store: Store;
  private readonly session: DragSession;
  private dragged: DraggedNodes | undefined;
  private dataTransfer: DataTransfer | undefined;
  /** The row above the gap; `null` above the first row. */
  private above: RowId | null = null;
  private level = 1;

  constructor(store: Store) {
    this.store = store;
    this.session = store.part(DragSession);
  }

  pickUp(): boolean {
    const { store, session } = this;
    const slot = cursorSlot(store.state);
    if (session.dragged || !canDrag(store.state, slot)) return false;
    this.dataTransfer = newDataTransfer();
    session.begin(slot, this.event('dragstart', idOf(store.state.index, slot)));
    const dragged = (this.dragged = session.dragged as DraggedNodes | undefined);
    if (!dragged) return true;
    session.onEnd = () => this.forget();
    const { rows, index, props } = store.state;
    const row = skipDragged(rows, rows.indexOfId(dragged.id), -1, rulesFor(store, dragged, false));
    this.above = row < 0 ? null : rows.at(row).id;
    this.level = levelOf(rows, spotOn(slot, 1));
    store.announce(dragMessage(props, 'dragStarted')(dragged.keys.length, textOf(props, index, dragged.nodes[0])));
    return true;
  }

  /** Runs the keys that came before this code. The steps count rows, so they are left out if the rows have changed. */
  resume({ state: then, names }: EarlyKeys): void {
    const { rows, cursor, selected } = this.store.state;
    const sameRows = rows === then.rows;
    if (cursor !== then.cursor || selected.value !== then.selected.value || (!sameRows && endsDrag(names))) return;
    this.pickUp();
    if (sameRows) for (const name of names) this.onKey(name);
  }

  /** Takes every key during a drag but Tab, so that nothing edits the tree meanwhile. */
  onKey(name: string): boolean {
    const { dragged, store } = this;
    if (!dragged) return false;
    const page = Math.max(1, store.viewport.current?.pageSize() ?? 1);
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity };
    const rules = rulesFor(store, dragged, false);
    if (Object.hasOwn(steps, name)) this.step(dragged, steps[name as keyof typeof steps], rules);
    else if (name === 'ArrowLeft' || name === 'ArrowRight') this.changeLevel(dragged, name === 'ArrowRight', rules);
    else if (name === 'Enter' || name === 'Space') this.drop(dragged);
    else if (name === 'Escape' || name === 'Tab') this.cancel();
    return name !== 'Tab';
  }

  cancel(): void {
    const { dragged, store } = this;
    if (!dragged) return;
    this.session.end(this.event('dragend', dragged.id));
    store.announce(dragMessage(store.props, 'dragCancelled'));
  }

  private forget(): void {
    const { dragged, store } = this;
    this.dragged = undefined;
    if (dragged && store.mounted) store.afterCommit(() => this.showCursor());
  }

  private showCursor(): void {
    const { cursor, focused } = this.store.state;
    if (cursor && focused) this.store.part(Scroller).scrollTo({ id: cursor });
  }

  private event(type: string, id: RowId): RowDragEvent {
    const { store } = this;
    return scriptedDragEvent(
      type,
      nameOrRow(store, id) ?? (store.list.current as Element),
      undefined,
      this.dataTransfer,
    );
  }

  private row(): number {
    return this.above === null ? -1 : this.store.state.rows.nearestIndexOfId(this.above);
  }

  private step(dragged: DraggedNodes, by: number, rules: DropRules): void {
    const { rows, index } = this.store.state;
    // In a sorted tree the keys go from row to row, so the first step up ends on the row above the dragged one.
    const from = this.row() + Number(rules.sorted && by < 0 && !this.session.target);
    let row = skipDragged(rows, Math.max(-1, Math.min(from + by, rows.count - 1)), by > 0 ? 1 : -1, rules);
    if (row === rows.count) row = skipDragged(rows, row - 1, -1, rules);
    this.above = row < 0 ? null : rows.at(row).id;
    // The level is kept if it can be. Only Right goes into a closed node, unless there is no other way.
    const cost = (spot: DropSpot): number =>
      Number(verdictOn(index, spot, rules) !== 'allowed') * 2 * rows.count +
      (rules.sorted ? 0 : Number(!spot.position) * rows.count + Math.abs(levelOf(rows, spot) - this.level));
    const [best] = spotsAt(rows, row, rules)
      .map((spot) => ({ spot, cost: cost(spot) }))
      .sort((a, b) => a.cost - b.cost);
    if (best) this.choose(dragged, best.spot);
  }

  private changeLevel(dragged: DraggedNodes, inwards: boolean, rules: DropRules): void {
    const { store } = this;
    const { state } = store;
    const { rows } = state;
    const spots = spotsAt(rows, this.row(), rules);
    const next = inwards
      ? spots.filter((spot) => levelOf(rows, spot) > this.level).at(-1)
      : spots.find((spot) => levelOf(rows, spot) < this.level);
    if (next) return this.choose(dragged, next);
    const [deepest] = spots;
    if (!inwards || !deepest || deepest.position || deepest.slot === ROOT || isLeaf(state, deepest.slot)) return;
    setOpen(store, [deepest.slot], true);
    this.choose(dragged, deepest);
  }

  private choose(dragged: DraggedNodes, spot: DropSpot): void {
    const { store, session } = this;
    const left = session.target;
    session.setTarget(dragged, spot, false);
    const { state, props } = store;
    const { target } = session;
    if (!target) return;
    this.level = levelOf(state.rows, spot);
    store
      .part(Scroller)
      .scrollTo({ id: (props.sortBy || store.state.rowRules?.sortLevel) && this.above ? this.above : target.overId });
    this.announcePlace(spot, target.verdict === 'refused');

    const [before] = left && left.overId !== target.overId ? store.slotsOf(keyInRowId(left.overId)) : [];
    if (left && before)
      props.onDragLeave?.({ event: this.event('dragleave', left.overId), node: eventNode(state, before) });
    if (target.verdict !== 'allowed' || spot.over === ROOT) return;
    if (left?.overId !== target.overId) session.reportEnter(this.event('dragenter', target.overId), spot.over);
    props.onDragOver?.({ event: this.event('dragover', target.overId), node: eventNode(state, spot.over) });
  }

  private announcePlace(spot: DropSpot, refused: boolean): void {
    const { slot, over, position } = spot;
    const { store, session } = this;
    const { state, props } = store;
    const place = dragMessage(props, 'dragPlace')(position, over === ROOT ? '' : textAt(state, slot), this.level);
    if (!refused) return store.announce(place);
    const reason = session.dragged && rulesFor(store, session.dragged, false).reasonAgainst(spot);
    store.announce(dragMessage(props, 'dragRefused')(place) + (reason ? ` ${reason}` : ''));
  }

  private drop(dragged: DraggedNodes): void {
    const { store, session } = this;
    const { target } = session;
    const { props, index } = store.state;
    if (!target || target.verdict === 'own') return this.cancel();
    if (target.verdict === 'refused') {
      const spot = spotOf(index, target);
      return spot.slot < ROOT ? this.cancel() : this.announcePlace(spot, true);
    }
    // A move that the tree makes is announced once it is made, and replaces these words.
    store.announce(dragMessage(props, 'dropped')(textOf(props, index, dragged.data)));
    try {
      session.drop(this.event('drop', target.overId));
    } finally {
      session.end(this.event('dragend', dragged.id));
    }
  }
}
