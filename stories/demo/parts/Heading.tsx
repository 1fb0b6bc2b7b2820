import type { ReactElement, ReactNode } from 'react';

interface HeadingProps {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}

export function Heading({ title, actions, children }: HeadingProps): ReactElement {
  return (
    <div className="heading">
      <div>
        <h2>{title}</h2>
        <p>{children}</p>
      </div>
      {actions}
    </div>
  );
}
