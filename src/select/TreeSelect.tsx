import classNames from 'classnames';
import {
  type FocusEvent,
  type ForwardedRef,
  forwardRef,
  type MouseEvent,
  type ReactElement,
  useImperativeHandle,
  useState,
} from 'react';
import { attributesOf } from '../components/attributesOf';
import { VISUALLY_HIDDEN } from '../components/TreeView';
import { hasFocus } from '../core/elements';
import { FIELDS } from '../core/eventOwner';
import { KeyFields } from '../features/form/FormFields';
import { KeyList } from '../model/index/KeyList';
import type { Node } from '../model/index/TreeIndex';
import type { TreeRef } from '../types';
import { Field } from './Field';
import { Popup } from './Popup';
import { type Select, type SelectProps, takesSeveral } from './Select';
import type { TreeSelectComponent, TreeSelectRef } from './types';
import { useSelect } from './useSelect';
import { keysIn } from './useValue';

const HEIGHT = 300;
/** However little room the window leaves, the rows get this much. */
const MIN_HEIGHT = 60;

/** Like a native field, a controlled select keeps its value. */
function resetToDefault({ props, tree, change, setOpen }: Select): void {
  const { index, checks, selected } = tree.store.state;
  const list = KeyList.read(index, keysIn(props.defaultValue, takesSeveral(props)));
  const current = props.checkable ? checks.source : selected.value.list;
  setOpen(false);
  if (props.value === undefined && !current?.equals(list.keys())) change(list);
}

function createRef(api: TreeRef<Node>, input: Select['input']): TreeSelectRef<Node> {
  const own: Pick<TreeSelectRef<Node>, 'focus' | 'blur' | 'select'> = {
    focus: () => input.current?.focus(),
    blur: () => input.current?.blur(),
    // Form libraries call `select()` on a field, to mark its text.
    select: (keys, options) => (keys === undefined ? input.current?.select() : api.select(keys, options)),
  };
  return Object.assign(Object.create(api), own);
}

/** Does focus come from, or go to, another place than the select? */
const crossesRoot = ({ currentTarget, target, relatedTarget }: FocusEvent): boolean =>
  currentTarget.contains(target) && !currentTarget.contains(relatedTarget);

/** Keeps the focus in the input, unless the press is on a field of the app's. */
function keepFocus(event: MouseEvent): void {
  const target = event.target as Element;
  if (event.currentTarget.contains(target) && !target.closest(FIELDS)) event.preventDefault();
}

/** A `<label>` around the select would answer each click with one on the input. */
function keepClickFromLabel(event: MouseEvent): void {
  const isOnControl = (event.target as Element).closest(`${FIELDS},button,a[href]`);
  if (event.currentTarget.closest('label') && !isOnControl) event.preventDefault();
}

interface OwnerProps {
  given: SelectProps;
  selectRef: ForwardedRef<TreeSelectRef<Node>>;
}

function SelectOwner({ given, selectRef }: OwnerProps): ReactElement {
  const { name, form, disabled } = given;
  const height = Number(given.height) > 0 ? Number(given.height) : HEIGHT;
  const [room, setRoom] = useState(Infinity);
  const select = useSelect(given, Math.min(height, Math.max(MIN_HEIGHT, room)));
  const { prefix, open, chosen, input } = select;
  const { store, api } = select.tree;
  const several = takesSeveral(given);
  const data = Object.entries(attributesOf(given) ?? {}).filter(([each]) => each.startsWith('data'));
  useImperativeHandle(selectRef, () => createRef(api, input), [api, input]);

  return (
    <div
      {...Object.fromEntries(data)}
      className={classNames(
        `${prefix} ${prefix}-${several ? 'multiple' : 'single'}`,
        open && `${prefix}-open`,
        select.disabled && `${prefix}-disabled`,
        given.readOnly && `${prefix}-read-only`,
        given.className,
      )}
      style={given.style}
      dir={given.direction}
      onMouseDown={keepFocus}
      onClick={keepClickFromLabel}
      onFocus={(event) => crossesRoot(event) && given.onFocus?.(event)}
      onBlur={(event) => {
        // When the window loses the focus, the input keeps it.
        if (!crossesRoot(event) || (hasFocus(event.target) && !event.target.ownerDocument.hasFocus())) return;
        select.setOpen(false);
        given.onBlur?.(event);
      }}
    >
      <Field select={select} />
      {open && <Popup select={select} height={height} onRoom={setRoom} />}
      <span ref={store.announcer} aria-live="polite" style={VISUALLY_HIDDEN} />
      <KeyFields
        store={store}
        list={chosen}
        name={name}
        form={form}
        disabled={disabled}
        onReset={() => resetToDefault(select)}
      />
      {name && !several && !chosen.slots.length && (
        <input type="hidden" name={name} form={form} value="" disabled={disabled} />
      )}
    </div>
  );
}

/** React 19 copies a forwardRef's props on each render. The select's own renders must not look like new props. */
const renderSelect = (given: SelectProps, ref: OwnerProps['selectRef']): ReactElement => (
  <SelectOwner given={given} selectRef={ref} />
);

/** A form field whose value is chosen from a tree in a popup. */
export const TreeSelect = /* @__PURE__ */ Object.assign(/* @__PURE__ */ forwardRef(renderSelect), {
  displayName: 'TreeSelect',
}) as unknown as TreeSelectComponent;
