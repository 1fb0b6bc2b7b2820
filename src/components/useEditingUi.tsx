import type { HTMLAttributes, MouseEvent, ReactNode } from 'react';
import { KeptChecks } from '../controller/KeptChecks';
import { MenuGestures } from '../controller/MenuGestures';
import { TitleEditor } from '../controller/TitleEditor';
import { useLayoutEffect } from '../hooks/useLayoutEffect';
import type { TreeHandle } from '../hooks/useStore';
import type { Snapshot } from '../state/Snapshot';
import { ContextMenu } from './ContextMenu';

export interface EditingUi {
  /** Handlers for the list: pointer and touch events only, as the tree has its own mouse and key handlers there. */
  listProps?: HTMLAttributes<HTMLDivElement>;
  /** Runs after the app's `onContextMenu`. */
  onContextMenu?(event: MouseEvent<HTMLDivElement>): void;
  /** Rendered in the root, after the list. */
  layer?: ReactNode;
}

/** The context menu, the message of an edit that failed, and the care of an open title field. */
export function useEditingUi({ store }: TreeHandle, state: Snapshot): EditingUi {
  const { notice, menu, editing, props } = state;
  const gestures = props.contextMenu && store.part(MenuGestures);

  useLayoutEffect(() => {
    if (editing) store.part(TitleEditor).follow();
    if (props.checkable) store.part(KeptChecks).settle();
  });

  const onPointerDown = (): void => {
    if (notice) store.update({ notice: undefined });
    if (editing) store.part(TitleEditor).leaveHidden();
  };
  return {
    listProps: { ...gestures?.listProps, onPointerDown: notice || editing ? onPointerDown : undefined },
    onContextMenu: gestures?.onContextMenu,
    layer: (
      <>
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
