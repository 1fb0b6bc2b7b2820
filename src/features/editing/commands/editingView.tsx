import type { FeatureView } from '../../../core/chunks/withChunk';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { useLayoutEffect } from '../../../dom/useLayoutEffect';
import { ContextMenu } from '../../menu/popup/ContextMenu';
import { MenuGestures } from '../../menu/popup/MenuGestures';
import { Choices } from '../queue/Choices';
import { ScrollToEdit } from '../queue/editFeedback';
import { TitleEditor } from '../titles/TitleEditor';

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
