/** Passes a tree's keys to the dragging code, once that has come. */
export class DragKeys {
  /** Both methods say whether they took the key. */
  handler: { pickUp(): boolean; onKey(name: string): boolean } | undefined;
}
