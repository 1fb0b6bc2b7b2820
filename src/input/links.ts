import type { MouseEvent } from 'react';
import { isDisabled } from '../core/state/queries';
import type { Snapshot } from '../core/state/Snapshot';

/** Browsers skip control characters and spaces when they read a scheme. */
const isScript = (href: string): boolean => /^(javascript|vbscript):/i.test(href.replace(/[^!-~]/g, ''));

/** Where a node's title leads, if it is a link. */
export function hrefAt(state: Snapshot, slot: number): string | undefined {
  const href = !state.rows.isSection(slot) && state.props.hrefOf?.(state.index.node(slot));
  return href && !isDisabled(state, slot) && !isScript(href) ? href : undefined;
}

/** Gives a plain click on a row with a link to `onNavigate`. Enter clicks the link, and so comes here too. */
export function navigate(state: Snapshot, slot: number, event: MouseEvent): void {
  const { onNavigate } = state.props;
  const href = onNavigate && hrefAt(state, slot);
  const modified = event.button || event.shiftKey || event.ctrlKey || event.metaKey || event.altKey;
  if (!href || modified || event.defaultPrevented || (event.target as Element).closest('a:not([data-own])')) return;
  event.preventDefault();
  // The second click of a double click would add the page to the history again.
  if (event.detail < 2) onNavigate(href, state.index.node(slot));
}
