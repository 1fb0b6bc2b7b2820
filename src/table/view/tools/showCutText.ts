import { isInInset } from '../../../core/elements';
import { cellAt, type Table } from '../Table';

/** A cell whose text is cut shows all of it on hover. */
export function showCutText(table: Table, target: EventTarget): void {
  const [cell, placed] = cellAt(table, target);
  const element = isInInset(table.store, target) ? (target as HTMLElement) : placed?.column.id && cell;
  if (!element || (element.title && !element.hasAttribute('data-cut'))) return;
  const isCut = element.scrollWidth > element.clientWidth + 1 && !element.querySelector('input,select,button');
  if (element.toggleAttribute('data-cut', isCut)) element.title = element.textContent ?? '';
  else element.removeAttribute('title');
}
