import { CursorClaims, moveCursor } from '../../../core/cursor';
import { isAwaited } from '../../../core/state/deriveCursor';
import type { Store } from '../../../core/Store';
import { TreeError } from '../../../data/TreeError';
import { nodeRowId } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';
import type { EarlyTitle } from '../EarlyTitle';
import type { EditCommand } from '../EditCommand';
import { PATIENCE_MS } from '../queue/Refetch';
import { refuse } from '../queue/refusal';
import { editMethods, usesCursor } from './editMethods';

interface Waiting {
  command: EditCommand;
  start(): void;
  drop(): void;
  /** Later commands no longer wait behind this one. */
  isOverdue?: boolean;
}

/** These do not wait for other commands: the server's changes, and those whose field must take the next key. */
const OVERTAKING: readonly EditCommand['name'][] = ['apply', 'rename', 'create'];

/**
 * Runs commands with the meaning that they had when they were given. One that acts on a row which the app's store has
 * yet to show waits for that row, and later ones wait behind it.
 */
export class WaitingCommands {
  private readonly store: Store;
  private waiting: Waiting[] = [];
  /** The serial of the snapshot that the last command left. */
  private lastSerial = 0;
  /** Runs while a command waits behind another, from when the last one started. */
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(store: Store) {
    this.store = store;
  }

  run(command: EditCommand): unknown {
    if (!this.mustWait(command)) return this.start(command);
    return new Promise((resolve) => {
      this.waiting.push({ command, start: () => resolve(this.start(command)), drop: () => resolve(false) });
      this.watch();
    });
  }

  /** Runs after each commit. */
  resume(): void {
    for (const entry of this.waiting) {
      if (this.mustWait(entry.command)) continue;
      this.waiting = this.waiting.filter((other) => other !== entry);
      this.stopWatching();
      this.watch();
      entry.start();
    }
  }

  dispose(): void {
    this.stopWatching();
    for (const { drop } of this.waiting.splice(0)) drop();
  }

  private watch(): void {
    if (this.waiting.some(({ command }) => this.isBehind(command)))
      this.timer ??= setTimeout(() => this.giveUp(), PATIENCE_MS);
  }

  private stopWatching(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  /**
   * The store may never show the row. The later commands may build on the first, so all are refused. A title goes on
   * waiting, since its text would be lost.
   */
  private giveUp(): void {
    const refused = this.waiting.filter(({ command }) => !command.title);
    this.waiting = this.waiting.filter(({ command }) => command.title);
    this.stopWatching();
    for (const entry of this.waiting) entry.isOverdue = true;
    for (const { drop } of refused) drop();
    refuse(
      this.store,
      new TreeError('change-failed', 'The last edits were not made, as an earlier one is still not shown.'),
    );
  }

  private isBehind(command: EditCommand): boolean {
    const first = this.waiting.find(({ isOverdue }) => !isOverdue);
    return !!first && first.command !== command && !OVERTAKING.includes(command.name);
  }

  private mustWait(command: EditCommand): boolean {
    if (this.isBehind(command)) return true;
    if (!usesCursor(command)) return false;
    const isAhead = (other: EditCommand): boolean => !!other.title && command.after.includes(other.title);
    return isAwaited(this.store.state, rowOf(command)) || this.waiting.some((other) => isAhead(other.command));
  }

  private start(command: EditCommand): unknown {
    const { store } = this;
    const { cursor } = store.state;
    const newest = store.part(CursorClaims<EarlyTitle>);
    const { claims: titles } = newest;
    const row = rowOf(command);
    const { title } = command;
    const hasMovedOn = cursor !== row && (!title || (!!title.ending && !titles.includes(title)));
    // An index counts the rows that the caller saw, unless it builds on a command that had yet to run.
    const counted = this.lastSerial > command.state.serial ? store.state : command.state;
    const method = editMethods(store, { ...command, row, hasMovedOn, counted })[command.name];
    try {
      return (method as (...args: unknown[]) => unknown)(...command.args);
    } finally {
      const now = store.state;
      if (hasMovedOn && cursor && now.cursor !== cursor && now.rows.indexOfId(cursor) >= 0) moveCursor(store, cursor);
      newest.claims = titles.filter((other) => other !== title);
      this.lastSerial = store.state.serial;
    }
  }
}

/** The row that had the cursor for a command. A title that was typed just before it has taken the cursor along. */
function rowOf({ state, after }: EditCommand): RowId | null {
  const key = after.findLast((title) => title.key !== undefined)?.key;
  return key === undefined ? state.cursor : nodeRowId(key);
}
