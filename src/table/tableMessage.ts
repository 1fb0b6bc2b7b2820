import type { Props } from '../core/state/props';
import { ENGLISH } from './messages';

export const tableMessage = <Name extends keyof typeof ENGLISH>(props: Props, name: Name): (typeof ENGLISH)[Name] =>
  (props.messages as Partial<typeof ENGLISH> | undefined)?.[name] ?? ENGLISH[name];
