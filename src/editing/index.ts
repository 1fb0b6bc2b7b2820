// The entry of the editing chunk.
import { applyChangeTo } from '../commands/applyToIndex';
import { keysOf } from '../commands/plan';
import { stillAhead } from '../commands/stillAhead';
import type { EditingCode } from '../controller/features';
import { editingView } from './editingView';
import { editMethods } from './editMethods';
import { openMenu } from './openMenu';
import { TitleField } from './TitleField';

export const editing: EditingCode = {
  applyChangeTo,
  keysOf,
  stillAhead,
  methods: editMethods,
  openMenu,
  view: editingView,
  TitleField,
};
