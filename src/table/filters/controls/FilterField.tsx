import { type ReactElement, useId, useRef, useState } from 'react';
import type { Store } from '../../../core/Store';
import { useLayoutEffect } from '../../../dom/useLayoutEffect';
import { FieldError } from '../../values/FieldError';

/** With a loader each change asks the server, so it waits for a pause in the typing. */
const SERVER_DELAY_MS = 250;

interface FilterFieldProps {
  store: Store;
  prefixCls: string;
  label: string;
  /** What the filter has, as text. */
  text: string;
  /** The form that `text` would have for what was typed; `undefined` if it cannot be read. */
  read: (typed: string) => string | undefined;
  onChange: (text: string) => void;
  /** Says what can be read. */
  hint?: string;
  placeholder?: string;
  type?: 'date';
  tabIndex?: number;
}

/** A field that keeps what the user types, while the filter has what could be read of it. */
export function FilterField({
  store,
  prefixCls,
  label,
  text,
  read,
  onChange,
  hint,
  ...input
}: FilterFieldProps): ReactElement {
  const [typed, setTyped] = useState(text);
  const [entered, setEntered] = useState(false);
  const errorId = useId();
  /** What was sent and has not come back. An app that stores filters late must not undo later typing. */
  const sent = useRef<string[]>([]);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const invalid = read(typed) === undefined;

  useLayoutEffect(() => {
    const at = sent.current.indexOf(text);
    sent.current = at < 0 ? [] : sent.current.slice(at + 1);
    if (at >= 0) return;
    clearTimeout(timer.current);
    setTyped(text);
  }, [text]);

  const change = (value: string): void => {
    const next = read(value);
    setTyped(value);
    setEntered(false);
    clearTimeout(timer.current);
    if (next === undefined || next === (sent.current.at(-1) ?? text)) return;
    const send = (): void => {
      sent.current.push(next);
      if (store.mounted) onChange(next);
    };
    if (store.props.loadChildren) timer.current = setTimeout(send, SERVER_DELAY_MS);
    else send();
  };

  const showsHint = invalid && entered && hint;
  return (
    <>
      <input
        {...input}
        className={`${prefixCls}-filter-input`}
        aria-label={label}
        aria-invalid={invalid}
        aria-describedby={showsHint ? errorId : undefined}
        title={invalid ? hint : undefined}
        autoComplete="off"
        spellCheck={false}
        value={typed}
        onChange={({ target }) => change(target.value)}
        onBlur={() => setEntered(false)}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          // Enter would submit a form around the table.
          event.preventDefault();
          setEntered(true);
        }}
      />
      {showsHint && <FieldError store={store} id={errorId} text={showsHint} />}
    </>
  );
}
