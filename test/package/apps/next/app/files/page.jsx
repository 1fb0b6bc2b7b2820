// A Server Component, which gives the tree only plain data.
import Tree from 'react-espalier';
import { fromPaths } from 'react-espalier/data';

export default function Files() {
  return <Tree aria-label="Files" defaultTreeData={fromPaths(['src/a.ts', 'README.md'])} editable selectStem />;
}
