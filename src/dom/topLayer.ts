/** Shows an element as a popover. No ancestor can then clip or displace it, and it still inherits their styles. */
export function showInTopLayer(element: HTMLElement): void {
  if (!element.showPopover || element.popover) return;
  element.popover = 'manual';
  element.showPopover();
}
