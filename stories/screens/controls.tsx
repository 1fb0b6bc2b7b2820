// The buttons and menus that the screens put around a tree.
import { type ReactElement, type ReactNode, type RefObject, useState } from 'react';
import type { Key, TreeRef } from 'react-espalier';

interface ButtonProps {
  disabled?: boolean;
  onClick: () => unknown;
  children: ReactNode;
}

/** It keeps the focus when it becomes disabled. The `disabled` attribute would drop the keyboard on the page's body. */
export function Button({ disabled, onClick, children }: ButtonProps): ReactElement {
  return (
    <button type="button" aria-disabled={disabled || undefined} onClick={() => disabled || onClick()}>
      {children}
    </button>
  );
}

/** Gives the Undo and Redo buttons, and a function to call from `onTreeDataChange` and `onError`. */
export function useUndoButtons<T>(tree: RefObject<TreeRef<T> | null>): [buttons: ReactElement, update: () => void] {
  const [canUndo, setCanUndo] = useState(false);
  const [canRedo, setCanRedo] = useState(false);
  function update(): void {
    setCanUndo(!!tree.current?.canUndo());
    setCanRedo(!!tree.current?.canRedo());
  }
  // The focus goes back to the tree, also from a disabled button, so that its keys go on working.
  const button = (name: string, way: 'undo' | 'redo', can: boolean): ReactElement => (
    <button
      type="button"
      aria-disabled={!can || undefined}
      onClick={() => {
        tree.current?.focus();
        if (can) void tree.current?.[way]().then(update);
      }}
    >
      {name}
    </button>
  );
  const buttons = (
    <>
      {button('Undo', 'undo', canUndo)}
      {button('Redo', 'redo', canRedo)}
    </>
  );
  return [buttons, update];
}

/** Opens a closed folder, and closes an open one. A search opens folders that the state does not list. */
export function toggle<T>(tree: TreeRef<T>, key: Key, term: string): void {
  if (!term.trim() && tree.getState().expandedKeys.includes(key)) tree.collapse(key);
  else tree.expand(key);
}

export type MenuItems = Record<string, (() => unknown) | false>;

export const undoItem = <T,>(tree: TreeRef<T> | null): MenuItems => ({ Undo: !!tree?.canUndo() && tree.undo });

/** The content of a `contextMenu`, from its labels and what they do. An item that is `false` is disabled. */
export const menuOf = (items: MenuItems, close: () => void): ReactElement[] =>
  Object.entries(items).map(([name, run]) => (
    <button
      key={name}
      role="menuitem"
      disabled={!run}
      onClick={() => {
        close();
        if (run) run();
      }}
    >
      {name}
    </button>
  ));
