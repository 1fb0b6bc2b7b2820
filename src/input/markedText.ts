// Text that the user has marked on the page, which the browser calls the selection.
import type { Store } from '../core/Store';

const marksOf = ({ list }: Store): Selection | null | undefined => list.current?.ownerDocument.getSelection();

export function hasMarkedText(store: Store): boolean {
  const marks = marksOf(store);
  // Chromium goes on reporting the marks in a field that has lost the focus, though it no longer shows them.
  const field = marks?.isCollapsed && (marks.anchorNode?.childNodes[marks.anchorOffset] as Element | undefined);
  return !!marks?.toString() && !(field && field.matches?.('input,textarea'));
}

/** Once the user has gone on to a row, Mod+C is for that row and no longer for text that was marked before. */
export function unmarkText(store: Store): void {
  if (store.props.editable && hasMarkedText(store)) marksOf(store)?.removeAllRanges();
}
