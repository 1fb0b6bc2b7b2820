// What a table fetches when the pointer or the focus first reaches its header.
import { ColumnMenu } from './ColumnMenu';
import { fitColumn } from './fitColumn';
import { startMove, startResize } from './headerDrags';

export const columnTools = { ColumnMenu, fitColumn, startMove, startResize };
