import { failureText } from '../../../core/state/failureText';
import { messageOf } from '../../../core/state/messages';
import { keyOfRow } from '../../../core/state/queries';
import type { Store } from '../../../core/Store';
import { TreeError } from '../../../data/TreeError';
import type { Key } from '../../../data/types';
import { keysOf } from '../../../model/changes/keysOf';
import { ChecksAndSelection } from './ChecksAndSelection';
import { type Job, Turns } from './Turns';

const MAX_NOTICE_LINES = 5;

/** Adds to the notice, since one refusal can take other edits with it. */
export function showNotice(store: Store, text: string): void {
  const lines = new Set([...(store.state.notice?.split('\n') ?? []), text]);
  store.update({ notice: [...lines].slice(-MAX_NOTICE_LINES).join('\n') });
}

/** An exception as the error to report, and as the words to show. */
export function explain({ props }: Store, reason: unknown, key?: Key): [TreeError, string] {
  if (reason instanceof TreeError) return [reason, failureText(props, reason)];
  const text =
    (reason as Error | undefined)?.message || (typeof reason === 'string' && reason) || messageOf(props, 'refused');
  return [new TreeError('change-failed', text, key, reason), text];
}

/** Says why an edit was not made, in the notice and through `onError`. */
export function refuse(store: Store, reason: unknown, key?: Key): void {
  const [error, message] = explain(store, reason, key);
  showNotice(store, message);
  store.report(error);
}

/** Takes a job that will not be applied out of the rows. */
export function withdraw(job: Job): void {
  job.store.part(ChecksAndSelection).noteRefusal(job);
  job.store.part(Turns).withdraw(job);
}

/** Ends a job that was not applied. `reason` is `false` if `beforeChange` gave a plain no, which is the app's to explain. */
export function refuseJob(job: Job, reason: unknown): void {
  const { store, change, afterKey } = job;
  const activeKey = keyOfRow(store.state, store.state.cursor);
  withdraw(job);
  const [error, message] =
    reason === false ? [] : explain(store, reason, change && keysOf(change, store.state.index.fields.key)[0]);
  if (!(change && job.onRefused?.(message, change, { afterKey, activeKey })) && message) showNotice(store, message);
  if (error) store.report(error);
  else store.announce(messageOf(store.props, 'refused'));
}
