// Each element has one mistake. ../types/types.test.js reads the errors.
import Tree from 'react-espalier';

declare const pages: { key: string }[];
declare const set: (keys: string[] | undefined) => void;

export const mistakes = [
  <Tree treeData={pages} height="tall" onCheck={set} />,
  <Tree treeData={pages} checkStrictly multiple="yes" onCheck={(keys) => keys.checked} />,
  <Tree<{ key: string }> treeData={pages} selectedKeys="a" />,
  <Tree treeData={pages} checkeable onCheck={(keys) => keys.length} />,
];
