import { useLayoutEffect } from 'react';
import Tree from 'react-espalier';

const data = ['a', 'b', 'c'].map((key) => ({ key, title: key }));
const keep = (tree) => void (window.tree = tree);
const onError = (error) => log.push(error.message);

export const Plain = (props) => <Tree ref={keep} treeData={data} checkable height={200} {...props} />;

export const Owned = (props) => <Tree ref={keep} defaultTreeData={data} onError={onError} {...props} />;

export function EditsAtOnce() {
  useLayoutEffect(() => {
    window.edits ??= Promise.all([window.tree.move('a', null), window.tree.remove('b'), window.tree.move('a', 'c')]);
  }, []);
  return <Owned />;
}

const loadChildren = async (parent) => (parent ? [{ key: 'deep', title: 'deep', isLeaf: true }] : data);

export const Later = ({ shown }) => shown && <Tree loadChildren={loadChildren} onError={onError} />;

export function RevealsAtOnce() {
  useLayoutEffect(() => void (window.found = window.tree.reveal(['b', 'deep'])), []);
  return <Tree ref={keep} loadChildren={loadChildren} />;
}
