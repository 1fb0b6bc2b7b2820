import classNames from 'classnames';
import { type MouseEvent, type ReactElement, useState } from 'react';
import { canRemove, clear } from './commands';
import { Input } from './Input';
import { selectMessageOf } from './messages';
import { type Select, takesSeveral } from './Select';
import { LabelText, Tag } from './Tag';
import { useFittingCount } from './useFittingCount';
import { fullText, useLabels } from './useLabels';

const MAX_TAGS = 20;
/** Under `'responsive'`, no more tags than this are tried on the line. */
const MAX_TAGS_ON_LINE = 40;
/** How many values a screen reader is told by name. */
const MAX_DESCRIBED = 10;

/** The box that is always on the page: the value, the input and the buttons. */
export function Field({ select }: { select: Select }): ReactElement {
  const { props, prefix, chosen, search, open, tree } = select;
  const { maxTagCount = MAX_TAGS } = props;
  const several = takesSeveral(props);
  const responsive = several && maxTagCount === 'responsive';
  const total = chosen.slots.length;
  const most = maxTagCount === 'responsive' ? MAX_TAGS_ON_LINE : Math.max(0, maxTagCount) || 0;
  const labels = useLabels(select, Math.max(most, MAX_DESCRIBED));
  const texts = labels.map(fullText);
  const [line, setLine] = useState<HTMLElement | null>(null);
  const fitting = useFittingCount(line, total, responsive ? [total, select.locked, ...texts].join('\n') : '');
  const measuring = responsive && fitting === undefined;
  // A server's markup is painted before it can be measured.
  const triesCounter = measuring && !!line && total > 0;
  const tags = several ? labels.slice(0, Math.min(most, (responsive && fitting) || most)) : [];
  const hidden = several ? total - tags.length : 0;
  const descriptionId = total ? `${tree.id}value` : undefined;
  const showsLabel = !several && total > 0 && !search.text;

  const onClick = ({ target, currentTarget, defaultPrevented }: MouseEvent): void => {
    const control = (target as Element).closest('button,a[href],[role=button]');
    // A tag that the click has removed may be gone already.
    const isOnField = currentTarget.contains(target as Node) && !currentTarget.contains(control);
    if (select.disabled || defaultPrevented) return;
    select.input.current?.focus();
    if (isOnField && !(open && search.text && target === select.input.current)) select.setOpen(!open);
  };

  return (
    <div className={`${prefix}-field`} onClick={onClick}>
      <div
        ref={responsive ? setLine : undefined}
        className={classNames(`${prefix}-values`, responsive && `${prefix}-line`, measuring && `${prefix}-measuring`)}
      >
        {/* It comes before the tags' buttons, since a `<label>` around the select belongs to the first control. */}
        <Input select={select} label={several ? undefined : texts[0]} descriptionId={descriptionId} />
        {showsLabel && (
          <span className={`${prefix}-value`} aria-hidden>
            <LabelText prefix={prefix} label={labels[0]} />
          </span>
        )}
        {tags.map((label, i) => (
          <Tag key={label.key} select={select} label={label} slot={chosen.slots[i]} />
        ))}
        {(hidden > 0 || triesCounter) && (
          <span className={`${prefix}-tag ${prefix}-more`} dir="ltr">
            {selectMessageOf(props, 'selectMore')(triesCounter ? total : hidden)}
          </span>
        )}
      </div>
      {props.allowClear && !select.locked && chosen.slots.some((slot) => canRemove(select, slot)) && (
        <button
          type="button"
          className={`${prefix}-clear`}
          tabIndex={-1}
          aria-label={selectMessageOf(props, 'selectClear')}
          onClick={() => clear(select)}
        />
      )}
      <span className={`${prefix}-arrow`} />
      {descriptionId && (
        <span id={descriptionId} hidden>
          {several && `${selectMessageOf(props, 'selectCount')(total)}, `}
          {texts.slice(0, MAX_DESCRIBED).join(', ')}
        </span>
      )}
    </div>
  );
}
