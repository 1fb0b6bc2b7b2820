import { type ReactElement, useRef } from 'react';
import type { Store } from '../../core/Store';
import { FLOATING } from '../../dom/float';
import { useFloating } from './useFloating';

/** Why a field's content is refused. It floats under the element that holds it, so that no cell clips it. */
export function FieldError({ store, id, text }: { store: Store; id: string; text: string }): ReactElement {
  const ref = useRef<HTMLSpanElement>(null);
  useFloating(store, ref);
  return (
    <span ref={ref} id={id} role="alert" className={`${store.props.prefixCls}-input-error`} style={FLOATING}>
      {text}
    </span>
  );
}
