// Mounts one tree at a time for bench/growth.mjs.
import { createRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import Tree from '../../src/index';
import { TreeTable } from '../../src/table/index';

let root;

export const pause = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

/** With `held`, the app holds the data. With `columns`, it is a table. */
function App({ data, held, ...props }) {
  const [treeData, setTreeData] = useState(data);
  const View = props.columns ? TreeTable : Tree;
  const owner = held ? { treeData, onTreeDataChange: (next) => setTreeData(next) } : { defaultTreeData: data };
  return <View height={600} itemHeight={24} editable multiple defaultExpandAll {...owner} {...props} />;
}

/** Gives the ref, once the data is indexed and searched and the editing code is here. */
export async function showTree(data, props) {
  root?.unmount();
  root = createRoot(document.body.appendChild(document.createElement('div')));
  const ref = createRef();
  let isSearching = !!props?.searchTerm;
  const onError = (error) => reportError(error);
  const onSearchResult = () => (isSearching = false);
  flushSync(() => root.render(<App {...{ ref, data, onError, onSearchResult }} {...props} />));
  await ref.current.undo();
  do await pause(20);
  while (isSearching);
  ref.current.getNode('none');
  return ref.current;
}
