import type { TreeErrorCode } from '../data/TreeError';
import type { LimitMessages } from '../features/checks/props';
import type { DragMessages } from '../features/drag/props';
import type { StateMessages } from './stateMessages';

/** Every word that the tree shows or announces. */
export interface TreeMessages extends Partial<DragMessages>, Partial<LimitMessages>, Partial<StateMessages> {
  loading: string;
  loadFailed: string;
  retry: string;
  /** `title` is empty for the top level. */
  loaded: (count: number, title: string) => string;
  /** A search has its result. */
  matches: (count: number) => string;
  /** `nextMatch` went to a match. `position` is from 1. */
  match: (position: number, count: number, title: string) => string;
  /** The label of the field in which a title is typed. */
  titleLabel: string;
  /** The label of the context menu. */
  menuLabel: string;
  /** The name of a row's checkbox, if its title is a string. */
  checkboxLabel?: (title: string) => string;
  /** A title was changed. */
  renamed: (title: string) => string;
  /** A title that the user typed was given up. */
  titleNotSaved?: (text: string) => string;
  /** `title` is that of the first node. */
  added: (count: number, title: string) => string;
  /** Nodes were deleted. */
  deleted: (count: number, title: string) => string;
  /** Nodes were moved. */
  moved: (count: number, title: string) => string;
  /** Nodes were cut. */
  cut: (count: number, title: string) => string;
  /** Nodes were copied. */
  copied: (count: number, title: string) => string;
  /** Any other edit was made. */
  changed: string;
  undone: string;
  redone: string;
  /** `beforeChange` said no. */
  refused: string;
  /** The tree could not make a change. `detail` is from `errorDetail`, or else the `TreeError`'s message, in English. */
  failed: (detail: string) => string;
  /** Why a change could not be made, from the `TreeError`'s code and its English message. */
  errorDetail?: (code: TreeErrorCode, message: string) => string;
}
