// Makes a tree a target in the app's own react-dnd, with any backend.
import type { DragDropManager, Identifier } from 'dnd-core';
import type { ExternalItem } from '../session/draggedNodes';
import type { Point } from '../session/pointing';

/** What the app's react-dnd needs from a tree. */
export interface HostedTree {
  /** Set while one of the app's sources is dragged. Its backend then handles the browser's events. */
  isTarget: boolean;
  /** The tree's root, unless the tree follows this drag by itself. */
  rootForDrag(): HTMLElement | undefined;
  hover(payload: ExternalItem, under: EventTarget | null, at: Point, event: Event | undefined): void;
  allowsDrop(): boolean;
  drop(root: HTMLElement, event: Event | undefined): void;
  leave(): void;
}

/** The types of the items that react-dnd makes for files and text. The tree takes those from the browser's events. */
const NATIVE_TYPE = /^__NATIVE_/;
const EVENTS = ['dragenter', 'dragover', 'drop'] as const;

function addTarget(tree: HostedTree, manager: DragDropManager, itemType: Identifier, root: HTMLElement): () => void {
  const monitor = manager.getMonitor();
  let payload: ExternalItem | undefined;
  /** The browser's last drag event. A backend for touch has none. */
  let event: DragEvent | undefined;
  const keepEvent = (each: DragEvent): void => void (event = each);

  const id = manager.getRegistry().addTarget(itemType, {
    hover() {
      const offset = monitor.getClientOffset();
      if (!offset) return;
      const under = event?.target ?? (root.getRootNode() as Document).elementFromPoint(offset.x, offset.y);
      payload ??= {
        types: Array.from(event?.dataTransfer?.types ?? []),
        hosted: { itemType, item: monitor.getItem() },
      };
      tree.hover(payload, under, { clientX: offset.x, clientY: offset.y }, event);
    },
    canDrop: () => tree.allowsDrop(),
    drop() {
      // A target that the app has put in a row comes first.
      if (!monitor.didDrop()) tree.drop(root, event);
    },
  });
  let wasOver = false;
  const unsubscribe = monitor.subscribeToStateChange(() => {
    const isOver = monitor.getTargetIds().includes(id);
    if (wasOver && !isOver && !monitor.didDrop()) tree.leave();
    wasOver = isOver;
  });
  for (const type of EVENTS) root.addEventListener(type, keepEvent, true);
  const disconnect = manager.getBackend().connectDropTarget(id, root, {});
  tree.isTarget = true;
  return () => {
    tree.isTarget = false;
    unsubscribe();
    for (const type of EVENTS) root.removeEventListener(type, keepEvent, true);
    disconnect();
    manager.getRegistry().removeTarget(id);
    tree.leave();
  };
}

/** A target has a fixed type, so one is added for the length of each drag. Returns the function that stops this. */
export function takeFromHost(tree: HostedTree, manager: DragDropManager): () => void {
  const monitor = manager.getMonitor();
  let current: Identifier | null = null;
  let remove: (() => void) | undefined;
  const follow = (type: Identifier | null): void => {
    if (type === current) return;
    current = type;
    remove?.();
    const root = type && !NATIVE_TYPE.test(String(type)) && tree.rootForDrag();
    remove = root ? addTarget(tree, manager, type, root) : undefined;
  };
  follow(monitor.getItemType());
  const unsubscribe = monitor.subscribeToStateChange(() => follow(monitor.getItemType()));
  return () => {
    unsubscribe();
    follow(null);
  };
}
