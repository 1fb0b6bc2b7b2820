import classNames from 'classnames';
import type { ReactElement } from 'react';
import { canRemove, removeKey } from './commands';
import { selectMessageOf } from './messages';
import type { Select } from './Select';
import { fullText, type Label, SEPARATOR } from './useLabels';

/** A label's text. Where it is cut short, the path gives way before the title does. */
export function LabelText({ prefix, label }: { prefix: string; label: Label }): ReactElement {
  return (
    <span className={`${prefix}-label`} title={fullText(label)}>
      {label.path && <span className={`${prefix}-path`}>{label.path}</span>}
      {label.path && <span className={`${prefix}-separator`}>{SEPARATOR}</span>}
      <span className={`${prefix}-title`}>{label.title}</span>
    </span>
  );
}

export function Tag({ select, label, slot }: { select: Select; label: Label; slot: number }): ReactElement {
  const { prefix, props } = select;
  const { key, node } = label;
  const text = fullText(label);
  const remove = canRemove(select, slot) ? () => removeKey(select, slot) : undefined;
  if (props.tagRender)
    return <span className={`${prefix}-item`}>{props.tagRender({ value: key, node, label: text, remove })}</span>;
  return (
    <span className={classNames(`${prefix}-item ${prefix}-tag`, !node && `${prefix}-tag-unknown`)}>
      <LabelText prefix={prefix} label={label} />
      {remove && (
        <button
          type="button"
          className={`${prefix}-remove`}
          tabIndex={-1}
          aria-label={selectMessageOf(props, 'selectRemove')(text)}
          onClick={remove}
        />
      )}
    </span>
  );
}
