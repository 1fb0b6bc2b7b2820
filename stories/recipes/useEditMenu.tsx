import { type ReactElement, type RefObject, useRef } from 'react';
import type { TreeProps, TreeRef } from 'react-espalier';

interface EditMenu<T, Handle> extends Pick<TreeProps<T>, 'contextMenu' | 'backgroundMenu'> {
  ref: RefObject<Handle | null>;
}

export function useEditMenu<T extends object, Handle extends TreeRef<T> = TreeRef<T>>(): EditMenu<T, Handle> {
  const ref = useRef<Handle>(null);
  const undo = (): ReactElement => (
    <button disabled={!ref.current?.canUndo()} onClick={() => ref.current?.undo()}>
      Undo
    </button>
  );
  return {
    ref,
    contextMenu: ({ keys, close }) => (
      <div onClick={close}>
        <button onClick={() => ref.current?.rename()}>Rename</button>
        <button onClick={() => ref.current?.remove(keys)}>Delete</button>
        {undo()}
      </div>
    ),
    // After the last row is deleted, this is the way back.
    backgroundMenu: ({ close }) => <div onClick={close}>{undo()}</div>,
  };
}
