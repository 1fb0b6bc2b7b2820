import type { Step } from '../../data/steps';
import type { Key } from '../../data/types';
import type { Node } from '../../model/index/TreeIndex';

/** Decides which calls of `loadChildren` run. */
export interface LevelLoader {
  onRangeChange(start: number, end: number): void;
  next(parent: number, signal?: AbortSignal): Promise<void> | undefined;
  loadBelow(keys: readonly Key[], maxRequests: number, signal?: AbortSignal): Promise<'whole' | 'failed' | 'limit'>;
  reload(key: Key | null): Promise<void> | undefined;
  forgive(parent: number): void;
  noteEdit(steps: readonly Step<Node>[], remote: boolean): void;
  wake(): void;
  sync(): void;
}
