import {
  type ComponentType,
  type FocusEvent,
  type KeyboardEvent,
  type ReactElement,
  useId,
  useReducer,
  useRef,
  useState,
} from 'react';
import { focusList, setCursorColumn } from '../../../core/cursor';
import { hasFocus } from '../../../core/elements';
import { endEvent, ownEscape } from '../../../core/eventOwner';
import type { Store } from '../../../core/Store';
import { listen, stopAll } from '../../../dom/listen';
import { useLayoutEffect } from '../../../dom/useLayoutEffect';
import { endingOf } from '../../../features/editing/EarlyTitle';
import type { Node } from '../../../model/index/TreeIndex';
import type { Column } from '../../columns/Column';
import type { CellEditorProps } from '../../types';
import { choicesOf } from '../../values/cellText';
import { FieldError } from '../../values/FieldError';
import { plainText } from '../../values/kinds';
import { CellDrafts, type Draft } from './CellDrafts';
import { CellKeys } from './CellKeys';
import { StrayField } from './StrayField';

interface CellFieldProps {
  store: Store;
  draft: Draft;
  column: Column;
  node: Node;
}

const RELEASES = 'mouseup dragstart contextmenu keydown';
const FOCUSABLE = 'input:not([type=hidden]),select,textarea,button,[contenteditable],[tabindex]';

/** Gives the focus to the field in `box` if its draft asks for that. */
function takeFocus(box: HTMLElement, draft: Draft): void {
  const { focus } = draft;
  if (!focus) return;
  draft.focus = undefined;
  const field = (box.querySelector(FOCUSABLE) ?? box) as HTMLInputElement;
  if (!box.matches(':focus-within')) field.focus({ preventScroll: true });
  // Fields for numbers, dates and colours have no caret to place.
  if (field.selectionStart != null)
    field.setSelectionRange(focus === 'end' ? field.value.length : 0, field.value.length);
}

/** The open editor of a cell. Its content is the draft's, so it may unmount at any time. */
export function CellField({ store, draft, column, node }: CellFieldProps): ReactElement {
  const drafts = store.part(CellDrafts);
  const ref = useRef<HTMLDivElement>(null);
  const errorId = useId();
  const [, render] = useReducer((count: number) => count + 1, 0);
  const [focused, setFocused] = useState(false);
  /** Counts arrivals of the focus, also in the portal of an app's editor. */
  const arrivals = useRef(0);
  const byKeys = useRef(false);
  const pressed = useRef(false);
  const { editor, label } = column;
  const { input, error } = draft;
  const isOwn = typeof editor === 'string' || !!choicesOf(column);

  const onChange = (value: unknown): void => {
    drafts.setInput(draft, value);
    render();
  };
  const cancel = (): void => {
    drafts.close(draft);
    focusList(store);
  };
  const commit = (...given: unknown[]): void => {
    if (given.length) onChange(given[0]);
    if (drafts.commit(draft)) focusList(store);
  };

  useLayoutEffect(() => {
    const box = ref.current as HTMLElement;
    const stray = store.part(StrayField);
    if (stray.returns(draft) && !box.matches(':focus-within')) draft.focus = 'end';
    return () => {
      if (box.matches(':focus-within') && drafts.drafts.includes(draft) && !draft.saving)
        stray.begin(draft, box.ownerDocument);
    };
  }, [store, drafts, draft]);
  useLayoutEffect(() => takeFocus(ref.current as HTMLElement, draft));
  useLayoutEffect(() =>
    ownEscape(ref.current as HTMLElement, (event, target) => {
      // An app's editor closes its own list first. An Escape that only ends a composition is the field's too.
      if (!isOwn && target.matches('[aria-expanded=true]')) return false;
      if (endingOf(event)) cancel();
      return true;
    }),
  );
  useLayoutEffect(() => {
    const list = store.list.current;
    const note = ({ type }: Event): void => void (pressed.current = type === 'mousedown');
    return list ? stopAll(listen(list, 'mousedown', note), listen(list.ownerDocument, RELEASES, note)) : undefined;
  }, [store]);
  // Text cannot be marked with the mouse inside an element that can be dragged.
  useLayoutEffect(() => {
    const row = ref.current?.closest<HTMLElement>('[data-row][draggable=true]');
    if (!row || !focused) return undefined;
    row.draggable = false;
    return () => void (row.draggable = true);
  }, [focused]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey, altKey, nativeEvent } = event;
    byKeys.current = true;
    const isEnter = endingOf(nativeEvent) === 'commit' && !altKey;
    // One line of text has no use for Up and Down.
    const isArrow =
      isOwn && /^Arrow(Up|Down)$/.test(key) && !shiftKey && !altKey && (event.target as Element).matches('input');
    if (event.defaultPrevented || nativeEvent.isComposing || (!isEnter && !isArrow && key !== 'Tab')) return;
    endEvent(event);
    const way = shiftKey || key === 'ArrowUp' ? -1 : 1;
    store.part(CellKeys).commitAndGo(draft, column, isArrow ? 'Arrow' : isEnter ? 'Enter' : 'Tab', way);
  };

  const onBlur = ({ target, relatedTarget, currentTarget }: FocusEvent): void => {
    const { ownerDocument } = target;
    // When only the window loses the focus, the field gets it back with the window.
    if (currentTarget.contains(relatedTarget) || (hasFocus(target) && !ownerDocument.hasFocus())) return;
    const left = arrivals.current;
    const leave = (): void => void (left === arrivals.current && store.mounted && drafts.commit(draft, false));
    setFocused(false);
    // A new value may move rows, which must wait until a press on them is over.
    if (pressed.current) {
      const stop = listen(ownerDocument, RELEASES, () => (stop(), leave()));
    } else if (isOwn) leave();
    else setTimeout(leave);
  };

  const shared = {
    className: `${store.props.prefixCls}-input`,
    tabIndex: -1,
    'aria-label': label,
    'aria-invalid': !!error,
    'aria-describedby': error && focused ? errorId : undefined,
  };
  const choices = choicesOf(column);
  let field: ReactElement;
  if (choices) {
    const at = choices.findIndex(({ value }) => value === input);
    field = (
      <select
        {...shared}
        value={at}
        onPointerDown={() => (byKeys.current = false)}
        // The arrows change a closed list at each step, so only the pointer's choice is final.
        onChange={({ target }) => (byKeys.current ? onChange : commit)(choices[Number(target.value)].value)}
      >
        {at < 0 && (
          <option value={-1} disabled>
            {plainText(input)}
          </option>
        )}
        {choices.map((choice, i) => (
          <option key={i} value={i}>
            {choice.label}
          </option>
        ))}
      </select>
    );
  } else if (editor === 'checkbox') {
    field = <input {...shared} type="checkbox" checked={!!input} onChange={({ target }) => commit(target.checked)} />;
  } else if (isOwn) {
    // An input would drop the line breaks.
    const Field = /[\r\n]/.test(draft.start as string) ? 'textarea' : 'input';
    field = (
      <Field
        {...shared}
        value={input as string}
        autoComplete="off"
        spellCheck={false}
        onChange={({ target }) => onChange(target.value)}
      />
    );
  } else {
    const Editor = draft.editor as ComponentType<CellEditorProps<Node>>;
    field = <Editor node={node} value={input} {...{ onChange, commit, cancel, label, error }} />;
  }

  return (
    <div
      ref={ref}
      className={`${store.props.prefixCls}-cell-editor`}
      tabIndex={isOwn ? undefined : -1}
      onKeyDown={onKeyDown}
      onBlur={onBlur}
      onFocus={() => {
        arrivals.current++;
        setFocused(true);
        setCursorColumn(store, column.id);
      }}
    >
      {field}
      {error && focused && <FieldError store={store} id={errorId} text={error} />}
    </div>
  );
}
