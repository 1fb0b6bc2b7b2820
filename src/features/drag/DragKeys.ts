/** Passes a tree's keys to the dragging code, once that is here. */
export class DragKeys {
  /** `onKey` says whether it took the key. */
  handler: { pickUp(): boolean; onKey(name: string): boolean } | undefined;
}
