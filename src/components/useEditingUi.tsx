import type { HTMLAttributes, MouseEvent, ReactNode } from 'react';
import type { TreeHandle } from '../hooks/useStore';
import type { Snapshot } from '../state/Snapshot';

export interface EditingUi {
  /** Handlers for the list: pointer events only, as the tree has its own mouse, key and focus handlers there. */
  listProps?: HTMLAttributes<HTMLDivElement>;
  /** Runs after the app's `onContextMenu`. */
  onContextMenu?(event: MouseEvent<HTMLDivElement>): void;
  /** Rendered in the root, after the list. */
  layer?: ReactNode;
}

/** The context menu, and the message of an edit that failed. */
export function useEditingUi(_tree: TreeHandle, { notice, props }: Snapshot): EditingUi {
  return {
    layer: notice && (
      <div role="alert" className={`${props.prefixCls}-notice`}>
        {notice}
      </div>
    ),
  };
}
