import type { ReactElement } from 'react';

interface IndentProps {
  prefixCls: string;
  depth: number;
  guides: string;
}

/** A plain function, since a component for each part would make every row slower to render. */
export function renderIndent({ prefixCls, depth, guides }: IndentProps): ReactElement {
  const unit = `${prefixCls}-indent-unit`;
  const hidden = depth - guides.length;
  const units: ReactElement[] = [];
  for (let i = 0; i < guides.length; i++) {
    const edges = Number(guides[i]);
    units.push(
      <span key={i} className={`${unit}${edges & 1 ? ` ${unit}-start` : ''}${edges & 2 ? ` ${unit}-end` : ''}`} />,
    );
  }
  return (
    <span aria-hidden className={`${prefixCls}-indent`}>
      {hidden > 0 && (
        <span
          className={`${prefixCls}-indent-spacer`}
          style={{ display: 'inline-block', width: `calc(var(--_indent, 16px) * ${hidden})` }}
        />
      )}
      {units}
    </span>
  );
}
