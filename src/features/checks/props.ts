export type CheckStrategy = 'all' | 'parent' | 'leaf';

/** What a tree announces when `maxChecked` refuses a check. */
export interface LimitMessages {
  checkLimit: (max: number) => string;
  /** The node has children that are not loaded, so their number is not known. */
  checkNotLoaded: string;
}
