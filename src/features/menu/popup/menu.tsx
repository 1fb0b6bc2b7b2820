// The entry of the menu's chunk.
import type { FeatureView } from '../../../core/FeatureView';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { ContextMenu } from './ContextMenu';
import { MenuGestures } from './MenuGestures';
import { openMenu } from './openMenu';

function view(store: Store, state: Snapshot): FeatureView {
  const gestures = state.props.contextMenu && store.part(MenuGestures);
  return {
    listProps: gestures?.listProps,
    onContextMenu: gestures?.onContextMenu,
    layer: state.menu && <ContextMenu store={store} state={state} menu={state.menu} />,
  };
}

export const menu = { openMenu, view };
