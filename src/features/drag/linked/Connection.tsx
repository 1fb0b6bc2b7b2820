import type { Identifier } from 'dnd-core';
import { type ReactElement, useLayoutEffect } from 'react';
import { DndProvider, useDrag, useDrop } from 'react-dnd';
import type { Store } from '../../../core/Store';
import { endDrag, relayFrom, sharedManager } from './manager';

/** The item in the shared manager. */
interface TreeItem {
  readonly source: Store;
}

/** A tree's place in the shared manager. */
export interface GroupMember {
  /** The other tree of the group whose nodes are being dragged, if this tree takes them. */
  incomingSource(): Store | undefined;
  /** Ends the manager's drag, if it began in this tree. */
  endDrag(): void;
}

/** What the connection needs from a tree. It must keep its identity. */
export interface ConnectedTree {
  readonly store: Store;
  /** Set while the tree is connected. */
  member?: GroupMember;
  root(): HTMLElement | undefined;
  takesNodes(): boolean;
  startsDragAt(target: EventTarget): boolean;
}

export interface ConnectionProps {
  tree: ConnectedTree;
  group: Identifier;
}

/** One source and one target serve the whole tree, since hooks in each row would slow scrolling down. */
function SourceAndTarget({ tree, group }: ConnectionProps): null {
  const [sourceId, connectSource] = useDrag(
    () => ({
      type: group,
      item: (): TreeItem => ({ source: tree.store }),
      collect: (monitor) => monitor.getHandlerId(),
    }),
    [group, tree],
  );
  const [targetId, connectTarget] = useDrop(
    () => ({
      accept: group,
      canDrop: ({ source }: TreeItem) => source !== tree.store && tree.takesNodes(),
      collect: (monitor) => monitor.getHandlerId(),
    }),
    [group, tree],
  );
  useLayoutEffect(() => {
    const root = tree.root();
    if (!root) return undefined;
    connectSource(root);
    connectTarget(root);
    // react-dnd has made the root draggable, but only the rows should be.
    root.removeAttribute('draggable');
    const manager = sharedManager();
    const monitor = manager.getMonitor();
    const source = (): Store | undefined => (monitor.getItem() as TreeItem | null)?.source;
    const takesItem = (): boolean => !!targetId && monitor.canDropOnTarget(targetId);
    const endOwnDrag = (): void => void (source() === tree.store && endDrag(manager));
    tree.member = { incomingSource: () => (takesItem() ? source() : undefined), endDrag: endOwnDrag };
    const stop = relayFrom(root, (event) =>
      event.type === 'dragstart' ? tree.startsDragAt(event.target as EventTarget) : takesItem(),
    );
    return () => {
      stop();
      endOwnDrag();
      tree.member = undefined;
    };
  }, [tree, connectSource, connectTarget, sourceId, targetId]);
  return null;
}

/** Connects a tree to the others of its group. The provider holds no rows, so it hides none of the app's from them. */
export const Connection = (props: ConnectionProps): ReactElement => (
  <DndProvider manager={sharedManager()}>
    <SourceAndTarget {...props} />
  </DndProvider>
);
