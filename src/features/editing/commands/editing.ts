// The entry of the editing chunk.
import type { EditingCode } from '../../../core/chunks/withChunk';
import { applyChangeTo } from '../../../model/changes/apply';
import { keysOf } from '../../../model/changes/plan';
import { openMenu } from '../../menu/popup/openMenu';
import { stillAhead } from '../queue/stillAhead';
import { TitleField } from '../titles/TitleField';
import { editingView } from './editingView';
import { canTravel } from './editMethods';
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
