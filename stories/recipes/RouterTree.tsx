import type { ReactElement } from 'react';
import Tree from 'react-espalier';
import { useLocation, useNavigate } from 'react-router';

export interface Page {
  /** The page's path. */
  key: string;
  title: string;
  children?: Page[];
}

export function RouterTree({ pages }: { pages: Page[] }): ReactElement {
  const navigate = useNavigate();
  const { pathname } = useLocation();
  return (
    <Tree
      aria-label="Pages"
      treeData={pages}
      blockNode
      selectable={false}
      currentKey={pathname}
      hrefOf={(page) => page.key}
      onNavigate={(href) => navigate(href)}
    />
  );
}
