import { useEffect } from 'react';
import Tree from 'react-espalier';
import { monkey } from '../support/monkey/monkey.js';

/** Its own tree brings the lazy chunks in, so that the monkey alone decides when they come. */
export function Monkey() {
  useEffect(() => void (window.monkey = monkey), []);
  return <Tree defaultTreeData={[]} draggable editable />;
}
