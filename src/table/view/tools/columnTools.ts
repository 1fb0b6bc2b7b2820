// What a table fetches when the pointer or the focus first reaches it.
import { announceStates } from './announceStates';
import { stepColumn } from './columnCommands';
import { ColumnMenu } from './ColumnMenu';
import { copyRows } from './copyRows';
import { fitColumn } from './fitColumn';
import { startMove, startResize } from './headerDrags';
import { showCutText } from './showCutText';

export const columnTools = {
  announceStates,
  ColumnMenu,
  copyRows,
  fitColumn,
  showCutText,
  startMove,
  startResize,
  stepColumn,
};
