import { CellDrafts } from './CellDrafts';
import { CellField } from './CellField';
import { CellKeys } from './CellKeys';
import { EarlyKeys } from './EarlyKeys';
import { watchTitleTab } from './watchTitleTab';

/** The code that a table fetches if its cells can be edited. */
export const cells = { CellDrafts, CellField, CellKeys, EarlyKeys, watchTitleTab };
