import { useLayoutEffect } from '../compat/useLayoutEffect';
import type { FeatureView } from '../controller/features';
import type { Store } from '../controller/Store';
import type { Snapshot } from '../state/Snapshot';
import { Choices } from './Choices';
import { ContextMenu } from './ContextMenu';
import { ScrollToEdit } from './editFeedback';
import { MenuGestures } from './MenuGestures';
import { TitleEditor } from './TitleEditor';

function AfterCommit({ store, state: { editing } }: { store: Store; state: Snapshot }): null {
  useLayoutEffect(() => {
    if (editing) store.part(TitleEditor).follow();
    store.part(Choices).settle();
    store.part(ScrollToEdit).settle();
  });

  return null;
}

/** The context menu, the message of an edit that failed, and the care of an open title field. */
export function editingView(store: Store, state: Snapshot): FeatureView {
  const { notice, menu, editing, props } = state;
  const gestures = props.contextMenu && store.part(MenuGestures);

  const onPointerDown = (): void => {
    if (notice) store.update({ notice: undefined });
    if (editing) store.part(TitleEditor).leaveHidden();
  };
  return {
    listProps: { ...gestures?.listProps, onPointerDown: notice || editing ? onPointerDown : undefined },
    onContextMenu: gestures?.onContextMenu,
    layer: (
      <>
        <AfterCommit store={store} state={state} />
        {notice && (
          <div role="alert" className={`${props.prefixCls}-notice`}>
            {notice}
          </div>
        )}
        {menu && <ContextMenu store={store} state={state} menu={menu} />}
      </>
    ),
  };
}
