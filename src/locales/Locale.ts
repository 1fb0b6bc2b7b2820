import type { SelectMessages } from '../select/messages';
import type { TableMessages } from '../table/messages';
import type { CellMessages } from '../table/values/messages';
import type { TreeMessages } from '../types/messages';

/** Every message in one language. It serves as `messages` for each of the package's components. */
export type Locale = Required<TreeMessages> & SelectMessages & TableMessages & CellMessages;
