import { useEffect } from 'react';
import Tree from 'react-espalier';
import { monkey } from '../support/monkey/monkey.jsx';

/** Its own tree brings the lazy chunks in, so that a seed always plays the same. */
export function Monkey() {
  useEffect(() => void (window.monkey = monkey), []);
  return <Tree defaultTreeData={[]} draggable editable />;
}
