import type { Store } from '../../core/Store';

export function closeMenu(store: Store): void {
  if (store.state.menu) store.update({ menu: undefined });
}
