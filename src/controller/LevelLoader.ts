import type { Change, Key } from '../data/types';
import type { Node } from '../model/TreeIndex';

/** Decides which calls of `loadChildren` run. */
export interface LevelLoader {
  onRangeChange(start: number, end: number): void;
  next(parent: number, signal?: AbortSignal): Promise<void> | undefined;
  reload(key: Key | null): Promise<void> | undefined;
  forgive(parent: number): void;
  noteEdit(change: Change<Node>): void;
  wake(): void;
  sync(): void;
}
