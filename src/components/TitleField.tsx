import { type KeyboardEvent, type ReactElement, useRef } from 'react';
import { focusList } from '../controller/cursor';
import { finishEditing } from '../controller/editing';
import type { Store } from '../controller/Store';
import { useLayoutEffect } from '../hooks/useLayoutEffect';
import { messageOf, type Props } from '../state/props';
import type { Editing } from '../state/Snapshot';

interface TitleFieldProps {
  store: Store;
  editing: Editing;
  props: Props;
  id: string;
}

/** The field in which a title is typed. Its row stays mounted, so the field itself holds the draft and the caret. */
export function TitleField({ store, editing, props, id }: TitleFieldProps): ReactElement {
  const field = useRef<HTMLInputElement>(null);
  const { error } = editing;

  useLayoutEffect(() => {
    field.current?.focus({ preventScroll: true });
    field.current?.select();
  }, []);

  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    // Safari ends a composition before the Enter that confirms it, and marks that key with code 229.
    if (event.nativeEvent.isComposing || event.keyCode === 229) return;
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    finishEditing(store, event.key === 'Enter' ? event.currentTarget.value : undefined);
    if (!store.state.editing) focusList(store);
  };

  return (
    <span className={`${props.prefixCls}-editor`}>
      <input
        ref={field}
        id={id}
        className={`${props.prefixCls}-input`}
        defaultValue={editing.text}
        aria-label={messageOf(props, 'titleLabel')}
        aria-invalid={!!error}
        aria-describedby={error && `${id}-error`}
        autoComplete="off"
        spellCheck={false}
        data-title-field=""
        onKeyDown={onKeyDown}
        onBlur={(event) => finishEditing(store, event.currentTarget.value)}
      />
      {error && (
        <span id={`${id}-error`} role="alert" className={`${props.prefixCls}-input-error`}>
          {error}
        </span>
      )}
    </span>
  );
}
