import { messageOf } from '../../../core/state/messages';
import { textAt } from '../../../core/state/queries';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { listen } from '../../../dom/listen';
import { allows, keyTargetsOf } from '../../../features/editing/editRules';
import { hasMarkedText } from '../../../input/markedText';
import { NONE } from '../../../model/index/TreeIndex';
import { ShownColumns } from '../../columns/ShownColumns';
import { valuesOf } from '../../values/deriveValues';
import { lineOf } from '../../export/delimited';
import { fieldsOf, inRowOrder } from '../../export/toCsv';

/** The clipboard's own methods are missing on plain HTTP and refused in some frames, where the old command still works. */
function writeText(document: Document, text: string): void {
  const byCommand = (): void => {
    const stop = listen<ClipboardEvent>(document, 'copy', (event) => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    });
    document.execCommand?.('copy');
    stop();
  };
  const clipboard = document.defaultView?.navigator.clipboard;
  if (clipboard) clipboard.writeText(text).catch(byCommand);
  else byCommand();
}

/** Puts the rows that Mod+C meant in `state` on the system's clipboard. Says whether that was all that it had to do. */
export function copyRows(store: Store, state: Snapshot): boolean {
  const { columns } = store.part(ShownColumns);
  const list = store.list.current;
  const slots = hasMarkedText(store) ? [] : inRowOrder(state, keyTargetsOf(state));
  if (!list || !slots.length) return false;
  // A spreadsheet reads what is pasted as if it were typed.
  const decimal = valuesOf(state).base.notation.decimal();
  writeText(list.ownerDocument, slots.map((slot) => lineOf(fieldsOf(state, slot, columns, decimal), '\t')).join('\n'));
  // The tree's own clipboard takes the nodes too, and announces that.
  if (allows(state, 'clipboard', NONE, true)) return false;
  store.announce(messageOf(state.props, 'copied')(slots.length, textAt(state, slots[0])));
  return true;
}
