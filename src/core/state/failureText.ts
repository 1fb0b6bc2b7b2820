import type { TreeError } from '../../data/TreeError';
import { messageOf } from './messages';
import type { Props } from './props';

/** What the user is told about an error that stops a change. */
export const failureText = (props: Props, { code, message }: TreeError): string =>
  messageOf(props, 'failed')(props.messages?.errorDetail?.(code, message) ?? message);
