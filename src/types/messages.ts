import type { DragMessages } from './drag';

/** Every word that the tree shows or announces. */
export interface TreeMessages extends Partial<DragMessages> {
  loading: string;
  loadFailed: string;
  retry: string;
  /** `title` is empty for the top level. */
  loaded: (count: number, title: string) => string;
  matches: (count: number) => string;
  match: (position: number, count: number, title: string) => string;
  /** The label of the field in which a title is typed. */
  titleLabel: string;
  menuLabel: string;
  renamed: (title: string) => string;
  /** `title` is that of the first node. */
  added: (count: number, title: string) => string;
  deleted: (count: number, title: string) => string;
  moved: (count: number, title: string) => string;
  cut: (count: number, title: string) => string;
  copied: (count: number, title: string) => string;
  changed: string;
  undone: string;
  redone: string;
  /** `beforeChange` said no. */
  refused: string;
  /** The tree could not make a change. `detail` is the `TreeError`'s message, in English. */
  failed: (detail: string) => string;
}
