import type { ReactElement, SyntheticEvent } from 'react';
import { attributesOf } from '../components/attributesOf';
import { useLayoutEffect } from '../dom/useLayoutEffect';
import { activeDomId } from '../engine/domIds';
import { isTyping } from '../input/keymap';
import { handleKey, isComposing, KeyTarget } from './keys';
import { type Select, takesSeveral } from './Select';
import { CursorGoals } from './useCursor';

/** The browser's own words, in its own language, for a list in which nothing is chosen. */
const missingValueMessage = (page: Document): string =>
  Object.assign(page.createElement('select'), { required: true }).validationMessage;

interface InputProps {
  select: Select;
  /** The label of a single value. */
  label: string | undefined;
  /** The id of the element that describes a value which the input does not hold. */
  descriptionId: string | undefined;
}

/** The combobox. While the popup is closed it holds the label of a single value, and otherwise the search. */
export function Input({ select, label, descriptionId }: InputProps): ReactElement {
  const { props, tree, state, search, open, chosen, input } = select;
  const { store } = tree;
  const searchable = props.searchable !== false;
  const isEmpty = !chosen.slots.length;
  const holdsLabel = label !== undefined && !search.text && !(open && searchable);
  const isMissing = !!props.required && isEmpty;

  // The text of a search is no value, so `required` alone would not do.
  useLayoutEffect(() => {
    const element = input.current!;
    element.setCustomValidity(isMissing ? missingValueMessage(element.ownerDocument) : '');
  }, [input, isMissing]);

  /** What is typed replaces the label. */
  const beforeTyping = ({ currentTarget }: SyntheticEvent<HTMLInputElement>): void => {
    if (holdsLabel && searchable && !select.locked) currentTarget.select();
  };
  const type = (text: string, composing: boolean): void => {
    if (!searchable || select.locked) return;
    store.part(KeyTarget).isRows = false;
    store.part(CursorGoals).cancel();
    search.type(text, composing);
    select.setOpen(true);
  };
  const aria = Object.entries(attributesOf(props) ?? {}).filter(([name]) => name.startsWith('aria'));

  return (
    <input
      {...Object.fromEntries(aria)}
      ref={input}
      id={props.id}
      form={props.form}
      className={`${select.prefix}-input`}
      // In a line of tags it grows with its text.
      style={takesSeveral(props) && search.text ? { minWidth: `min(${search.text.length + 2}ch, 60%)` } : undefined}
      type="text"
      role="combobox"
      aria-haspopup="tree"
      aria-expanded={open}
      aria-controls={open ? state.props.id : undefined}
      aria-activedescendant={open ? activeDomId(tree, state) : undefined}
      aria-autocomplete={searchable ? 'list' : 'none'}
      aria-required={props.required || props['aria-required']}
      aria-describedby={
        [!holdsLabel && descriptionId, props['aria-describedby']].filter(Boolean).join(' ') || undefined
      }
      autoComplete="off"
      autoCapitalize="none"
      autoCorrect="off"
      spellCheck={false}
      // `readOnly` would keep a phone's keyboard away too, but also turn validation off.
      inputMode={searchable ? undefined : 'none'}
      autoFocus={props.autoFocus}
      tabIndex={props.tabIndex}
      disabled={props.disabled}
      readOnly={props.readOnly}
      required={isMissing}
      placeholder={isEmpty ? props.placeholder : undefined}
      value={holdsLabel ? label : search.text}
      onChange={({ target, nativeEvent }) => type(target.value, !!(nativeEvent as InputEvent).isComposing)}
      onCompositionEnd={({ currentTarget }) => (open || search.text) && type(currentTarget.value, false)}
      onCompositionStart={beforeTyping}
      onBeforeInput={beforeTyping}
      onPaste={beforeTyping}
      onKeyDown={(event) => {
        handleKey(select, event);
        const edits = isTyping(event, true) || isComposing(event.nativeEvent) || /^(Backspace|Delete)$/.test(event.key);
        if (edits && !event.defaultPrevented) beforeTyping(event);
      }}
    />
  );
}
