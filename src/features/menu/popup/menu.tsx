// The entry of the menu's chunk.
import type { FeatureView } from '../../../core/FeatureView';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { BackgroundClicks } from './background';
import { ContextMenu } from './ContextMenu';
import { MenuGestures } from './MenuGestures';
import { openMenu } from './openMenu';

/** Tells the stylesheet that a long press opens a menu. */
const MARK = { 'data-menu': '' };

function view(store: Store, state: Snapshot): FeatureView {
  const { contextMenu, backgroundMenu } = state.props;
  const gestures = (contextMenu || backgroundMenu) && store.part(MenuGestures);
  return {
    // The background reaches beyond the list, as does the text of an empty tree.
    rootProps: backgroundMenu && {
      ...gestures?.touchProps,
      ...store.part(BackgroundClicks).rootProps,
      onContextMenu: (event) => store.list.current?.contains(event.target as Node) || gestures?.onContextMenu(event),
    },
    listProps: gestures && { ...MARK, ...(!backgroundMenu && gestures.touchProps) },
    onContextMenu: gestures?.onContextMenu,
    layer: state.menu && <ContextMenu store={store} state={state} menu={state.menu} />,
  };
}

export const menu = { openMenu, view };
