// The entry of the editing chunk.
import { applyChangeTo } from '../commands/applyToIndex';
import { keysOf } from '../commands/plan';
import { stillAhead } from '../commands/stillAhead';
import type { EditingCode } from '../controller/features';
import { editingView } from './editingView';
import { canTravel } from './editMethods';
import { openMenu } from './openMenu';
import { TitleField } from './TitleField';
import { WaitingCommands } from './WaitingCommands';

export const editing: EditingCode = {
  applyChangeTo,
  keysOf,
  stillAhead,
  run: (store, command) => store.part(WaitingCommands).run(command),
  resume: (store) => store.part(WaitingCommands).resume(),
  canTravel,
  openMenu,
  view: editingView,
  TitleField,
};
