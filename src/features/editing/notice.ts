import type { Store } from '../../core/Store';

export function dismissNotice(store: Store): void {
  if (store.state.notice) store.update({ notice: undefined });
}
