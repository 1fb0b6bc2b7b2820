// The parts of a row, with rc-tree's class names.
import classNames from 'classnames';
import type { CSSProperties, ReactNode } from 'react';
import { rowPropsOf } from '../compat/eventNode';
import { messageOf } from '../core/state/messages';
import { flagsOf } from '../core/state/queries';
import { editingChunk } from '../features/editing/chunk';
import { marksIn } from '../features/search/marks';
import { onRow } from '../input/pointer';
import type { TextRange } from '../model/fold';
import type { IconType, RowState, TreeNodeProps } from '../types';
import { renderNames } from './renderNames';
import type { RowProps } from './RowFacts';

function drawIcon(icon: IconType, { snapshot, facts }: RowProps, extra?: TreeNodeProps): ReactNode {
  if (typeof icon !== 'function') return icon;
  return icon({ ...rowPropsOf(snapshot.rows, facts.slot, flagsOf(snapshot, facts.slot)), ...extra });
}

export const openness = ({ facts: { leaf, expanded } }: RowProps): 'open' | 'close' | undefined =>
  leaf ? undefined : expanded ? 'open' : 'close';

export const checkedState = ({ facts: { checked, halfChecked } }: RowProps): boolean | 'mixed' =>
  checked || (halfChecked && 'mixed');

export function renderHandle({ snapshot: { props }, facts }: RowProps): ReactNode {
  const { icon, handle } = (typeof props.draggable === 'object' && props.draggable) || {};
  if ((!icon && !handle) || facts.section) return null;
  const drags = (handle && facts.draggable && !facts.disabled && !facts.editing) || undefined;
  return (
    <span className={`${props.prefixCls}-draggable-icon`} draggable={drags} aria-hidden>
      {icon}
    </span>
  );
}

export function renderSwitcher(row: RowProps): ReactNode {
  const { tree, snapshot, facts } = row;
  const { props } = snapshot;
  if (facts.section) return null;
  const name = `${props.prefixCls}-switcher`;
  const content = drawIcon((facts.switcherIcon as IconType) || props.switcherIcon, row, { isLeaf: facts.leaf });
  if (content === false) return null;
  return (
    <span
      className={classNames(
        name,
        facts.leaf ? `${name}-noop` : `${name}_${openness(row)}`,
        props.classNames?.itemSwitcher,
      )}
      style={props.styles?.itemSwitcher}
      onClick={facts.leaf ? undefined : onRow(tree.store, facts.id, 'switcher')}
    >
      {content}
    </span>
  );
}

export function renderCheckbox(row: RowProps): ReactNode {
  const { tree, snapshot, facts } = row;
  const { prefixCls, checkable, rowRender } = snapshot.props;
  if (!facts.checkbox) return null;
  const name = `${prefixCls}-checkbox`;
  const state = checkedState(row);
  const label = typeof facts.title === 'string' ? messageOf(snapshot.props, 'checkboxLabel')(facts.title) : undefined;
  return (
    <span
      className={classNames(
        name,
        state && `${name}-${state === true ? 'checked' : 'indeterminate'}`,
        facts.checkboxDisabled && `${name}-disabled`,
      )}
      role="checkbox"
      aria-checked={state}
      aria-disabled={facts.checkboxDisabled || undefined}
      aria-label={label}
      aria-labelledby={label ? undefined : `${facts.domId}-title`}
      aria-hidden={rowRender && true}
      onClick={onRow(tree.store, facts.id, 'checkbox')}
    >
      {checkable === true ? null : checkable}
    </span>
  );
}

export function renderIcon(row: RowProps): ReactNode {
  const { snapshot, facts } = row;
  const { props } = snapshot;
  const { prefixCls: prefix, showIcon } = props;
  if (!(showIcon && (!facts.section || facts.icon)) && !facts.loading) return null;
  const custom = showIcon && ((facts.icon as IconType) || (!facts.section && props.icon));
  const kind = custom ? 'customize' : (openness(row) ?? 'docu');
  return (
    <span
      className={classNames(
        `${prefix}-iconEle ${prefix}-icon__${kind}`,
        !custom && facts.loading && `${prefix}-icon_loading`,
        props.classNames?.itemIcon,
      )}
      style={props.styles?.itemIcon}
    >
      {custom ? drawIcon(custom, row) : null}
    </span>
  );
}

/** Jest's jsdom gives these elements no `display`, and a row's name would then get a space at each mark. */
const INLINE: CSSProperties = { display: 'inline' };

function withMarks(text: string, marks: readonly TextRange[], className: string): ReactNode {
  const parts: ReactNode[] = [];
  let done = 0;
  for (const [start, end] of marks) {
    parts.push(
      text.slice(done, start),
      <mark key={start} className={className} style={INLINE}>
        {text.slice(start, end)}
      </mark>,
    );
    done = end;
  }
  if (!done) return text;
  // A page translator replaces text nodes and reorders marks, after which React cannot update them. The key makes React
  // replace the element around them instead.
  return (
    <span key={`${marks}\n${text}`} style={INLINE}>
      {[...parts, text.slice(done)]}
    </span>
  );
}

function titleContent({ snapshot, facts: { title = '---', node, slot, term } }: RowProps): ReactNode {
  const { props } = snapshot;
  const content = typeof title === 'function' ? title(node) : props.titleRender ? props.titleRender(node) : title;
  const isText = typeof content === 'string' || typeof content === 'number';
  if (!term || !isText) return content;
  const text = String(content);
  return withMarks(text, marksIn(snapshot, slot, text, term), `${props.prefixCls}-match`);
}

export function renderEnd({ snapshot: { props }, facts }: RowProps, state: RowState): ReactNode {
  if (!props.endRender) return null;
  return <span className={`${props.prefixCls}-end`}>{props.endRender({ node: facts.node, state })}</span>;
}

export function renderTitle(row: RowProps): ReactNode {
  const { tree, snapshot, facts } = row;
  const { props } = snapshot;
  const id = facts.copy ? undefined : `${facts.domId}-title`;
  if (facts.names)
    return (
      <span id={id} className={`${props.prefixCls}-title`}>
        {renderNames(row, facts.names, renderTitle)}
      </span>
    );
  const TitleField = facts.editor && editingChunk.code?.TitleField;
  if (facts.editor && TitleField)
    return <TitleField store={tree.store} editing={facts.editor} props={props} id={`${facts.domId}-title`} />;
  const shared = {
    id,
    className: classNames(`${props.prefixCls}-title`, props.classNames?.itemTitle),
    style: props.styles?.itemTitle,
  };
  if (!facts.href) return <span {...shared}>{titleContent(row)}</span>;
  return (
    <a {...shared} href={facts.href} tabIndex={-1} draggable={props.draggable ? false : undefined} data-own="">
      {titleContent(row)}
    </a>
  );
}
