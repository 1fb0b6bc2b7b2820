import type { FeatureView } from '../../../core/FeatureView';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { useLayoutEffect } from '../../../dom/useLayoutEffect';
import { dismissNotice } from '../notice';
import { TitleEditor } from '../titles/TitleEditor';

function FollowTitle({ store }: { store: Store }): null {
  useLayoutEffect(() => store.part(TitleEditor).follow());
  return null;
}

/** Shows the message of an edit that failed, and keeps an open title field in step with the rows. */
export function editingView(store: Store, { notice, editing, props }: Snapshot): FeatureView {
  const onPointerDown = (): void => {
    dismissNotice(store);
    if (editing) store.part(TitleEditor).leaveHidden();
  };
  return {
    listProps: { onPointerDown: notice || editing ? onPointerDown : undefined },
    layer: (
      <>
        {editing && <FollowTitle store={store} />}
        {notice && (
          <div role="alert" className={`${props.prefixCls}-notice`}>
            {notice}
          </div>
        )}
      </>
    ),
  };
}
