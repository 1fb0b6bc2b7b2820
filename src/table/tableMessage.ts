import type { Props } from '../core/state/props';
import { ENGLISH, type TableMessages } from './messages';

export const tableMessage = <Name extends keyof TableMessages>(props: Props, name: Name): TableMessages[Name] =>
  (props.messages as Partial<TableMessages> | undefined)?.[name] ?? ENGLISH[name];
