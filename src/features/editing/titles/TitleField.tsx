import { type CSSProperties, type ReactElement, useRef, useState } from 'react';
import { focusList } from '../../../core/cursor';
import { hasFocus, isRtl } from '../../../core/elements';
import { endEvent, ownEscape } from '../../../core/eventOwner';
import { messageOf } from '../../../core/state/messages';
import type { Props } from '../../../core/state/props';
import type { Store } from '../../../core/Store';
import { float, FLOATING } from '../../../dom/float';
import { listen } from '../../../dom/listen';
import { useLayoutEffect } from '../../../dom/useLayoutEffect';
import { sameKey } from '../../../model/index/KeyTable';
import { type Ending, endingOf } from '../EarlyTitle';
import { FocusGuard } from '../FocusGuard';
import type { Editing } from '../state';
import { TitleEditor } from './TitleEditor';

const RELEASES = ['mouseup', 'dragstart', 'contextmenu'];

/** The message of a field that the user has left shares its row, so that it covers no other. */
const IN_ROW: CSSProperties = {
  flex: '3 1 auto',
  width: 0,
  maxWidth: 'max-content',
  marginBlock: -4,
  marginInlineStart: 8,
  paddingBlock: 0,
  overflow: 'hidden',
  textOverflow: 'ellipsis',
  whiteSpace: 'nowrap',
};

/** Is the field scrolled out of the list's view? */
function isAway(store: Store, field: Element): boolean {
  const { top, bottom } = field.getBoundingClientRect();
  const list = (store.list.current ?? field).getBoundingClientRect();
  return bottom < list.top || top > list.bottom;
}

interface TitleFieldProps {
  store: Store;
  editing: Editing;
  props: Props;
  id: string;
}

/** The field in which a title is typed. */
export function TitleField({ store, editing: { key, error }, props, id }: TitleFieldProps): ReactElement {
  const editor = store.part(TitleEditor);
  const ref = useRef<HTMLInputElement>(null);
  const errorRef = useRef<HTMLSpanElement>(null);
  const pressed = useRef(false);
  const [floats, setFloats] = useState(false);

  useLayoutEffect(() => {
    const field = ref.current as HTMLInputElement;
    const list = store.list.current;
    const onPress = (): unknown => (pressed.current = true);
    const onRelease = (): unknown => (pressed.current = false);
    const detach = editor.attach(field);
    list?.addEventListener('mousedown', onPress, true);
    for (const type of RELEASES) field.ownerDocument.addEventListener(type, onRelease, true);
    return () => {
      list?.removeEventListener('mousedown', onPress, true);
      for (const type of RELEASES) field.ownerDocument.removeEventListener(type, onRelease, true);
      detach();
    };
  }, [store, editor, editor.turn]);

  // While the field has the focus, the message floats, so that the list cannot clip it. Scrolling and new data both move the field under it.
  useLayoutEffect(() => {
    const [field, message] = [ref.current, errorRef.current];
    if (!field || !message || !floats) return undefined;
    const view = field.ownerDocument.defaultView as Window;
    let frame: number | undefined;
    let last = '';
    const track = (): void => {
      const box = field.getBoundingClientRect();
      const now = [box.left, box.top].join();
      if (now !== last) {
        float(message, box, isRtl(store));
        message.style.opacity = isAway(store, field) || box.bottom < 0 || box.top > view.innerHeight ? '0' : '';
      }
      last = now;
      if (box.width) frame = view.requestAnimationFrame(track);
    };
    track();
    return () => {
      if (frame) view.cancelAnimationFrame(frame);
      message.removeAttribute('popover');
      message.style.left = message.style.top = message.style.opacity = '';
    };
  }, [store, error, floats]);

  const finish = (how: Ending): void => {
    // A server may have given the node another key since this render.
    if (editor.isAttached(ref.current) || sameKey(store.state.editing?.key ?? null, key)) editor.finish(how);
  };

  const onKeyDown = (event: KeyboardEvent): boolean => {
    const how = endingOf(event);
    if (!how) return false;
    finish(how);
    if (!editor.wantsFocus) focusList(store);
    return true;
  };

  // An Escape that only ends a composition is the field's too.
  useLayoutEffect(() => ownEscape(ref.current as HTMLInputElement, (event) => (onKeyDown(event), true)));

  const leave = (end: (how: Ending) => void): void => {
    end('leave');
    // Focus stays where the user put it, even if the field must stay open.
    if (editor.focus === 'keep') editor.focus = undefined;
  };

  // Leaving can add, move or remove a row. If a press on the list caused it, that waits for the release, or the click
  // would land on another row. A new key may have given the title another field by then.
  const leaveOnRelease = (document: Document): void => {
    const { turn } = editor;
    const stop = listen(document, RELEASES.join(' '), () => {
      stop();
      if (store.mounted && editor.turn === turn) leave((how) => editor.finish(how));
    });
  };

  return (
    <span className={`${props.prefixCls}-editor`}>
      <input
        ref={ref}
        id={id}
        className={`${props.prefixCls}-input`}
        aria-label={messageOf(props, 'titleLabel')}
        aria-invalid={!!error}
        aria-describedby={error && `${id}-error`}
        autoComplete="off"
        spellCheck={false}
        enterKeyHint="done"
        data-title-field=""
        onChange={({ target }) => {
          const { editing } = store.state;
          if (editing?.error) store.update({ editing: { ...editing, error: undefined } });
          if (editing && isAway(store, target)) editor.resume();
        }}
        onKeyDown={(event) => onKeyDown(event.nativeEvent) && endEvent(event)}
        onFocus={() => {
          editor.focus = 'keep';
          setFloats(true);
        }}
        onBlur={({ target }) => {
          // The window lost the focus, and the field gets it back with the window.
          if (hasFocus(target) && !target.ownerDocument.hasFocus()) return;
          if (store.part(FocusGuard).keeps(target)) return;
          if (editor.focus === 'keep') editor.focus = undefined;
          setFloats(false);
          if (pressed.current) leaveOnRelease(target.ownerDocument);
          else leave(finish);
        }}
      />
      {error && (
        <span
          ref={errorRef}
          id={`${id}-error`}
          role="alert"
          className={`${props.prefixCls}-input-error`}
          style={floats ? FLOATING : IN_ROW}
        >
          {error}
        </span>
      )}
      {/* An empty line holds the row's height, as the title did. */}
      <span aria-hidden>
        <br />
      </span>
    </span>
  );
}
