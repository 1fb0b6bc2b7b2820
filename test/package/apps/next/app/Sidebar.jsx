'use client';
import { usePathname, useRouter } from 'next/navigation';
import Tree from 'react-espalier';

/** Each page's `key` is its path. */
export function Sidebar({ pages }) {
  const router = useRouter();
  return (
    <Tree
      aria-label="Pages"
      treeData={pages}
      blockNode
      selectable={false}
      currentKey={usePathname()}
      hrefOf={(page) => page.key}
      onNavigate={(href) => router.push(href)}
    />
  );
}
