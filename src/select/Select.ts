import type { RefObject } from 'react';
import type { Engine } from '../engine/useEngine';
import type { KeyList } from '../model/index/KeyList';
import type { Node } from '../model/index/TreeIndex';
import type { TreeSelectProps } from './types';
import type { SearchText } from './useSearchText';

export type SelectProps = TreeSelectProps<Node>;

/** A select at one render: what its parts show and what its commands act on. */
export interface Select extends Engine {
  readonly props: SelectProps;
  readonly input: RefObject<HTMLInputElement | null>;
  /** The start of the select's own class names. */
  readonly prefix: string;
  /** The value, as it is shown and submitted. */
  readonly chosen: KeyList;
  readonly search: SearchText;
  readonly open: boolean;
  /** It is disabled by its prop, or by a fieldset around it. */
  readonly disabled: boolean;
  /** It is disabled or read-only. */
  readonly locked: boolean;
  /** `onOpenChange` has asked to open, and the `open` prop has yet to follow. The app may be late, or refuse. */
  readonly askedOpen: RefObject<boolean>;
  setOpen(open: boolean): void;
  /** Reports a new value, and takes it unless a prop controls it. */
  change(list: KeyList): void;
}

export const takesSeveral = ({ multiple, checkable }: Pick<SelectProps, 'multiple' | 'checkable'>): boolean =>
  !!(multiple || checkable);
