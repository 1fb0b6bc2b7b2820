import { useMemo } from 'react';
import Tree from 'react-espalier';

export { Server } from './loading.scenes.jsx';

const ORDERS = {
  up: (a, b) => a.n - b.n,
  down: (a, b) => b.n - a.n,
  evenFirst: (a, b) => (a.n % 2) - (b.n % 2),
};

/** With `own`, the app sorts its data itself. */
export function Sorted({ order = 'up', own, ...props }) {
  const treeData = useMemo(() => {
    const data = Array.from({ length: 300 }, (_, n) => ({ key: `n${n}`, title: `n${n}`, n }));
    return own ? data.sort(ORDERS[order]) : data;
  }, [own, order]);
  return <Tree treeData={treeData} sortBy={own ? undefined : ORDERS[order]} {...props} />;
}
