// The page of bench/shape.mjs: two trees on the same data, toggled in turns.
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import Tree from '../../src/index';
import '../../styles/index.css';

const SECTIONS = 10;
const FILES = 20;
/** The page's clock is coarse, so each sample is this many toggles. */
const TOGGLES = 10;

/** Ten sections of folders. Every other folder is a chain of three, and each ends in twenty files. */
function project(size) {
  let count = 0;
  const node = (children) => ({ key: ++count, title: `Node ${count}`, children });
  const sections = Array.from({ length: SECTIONS }, () => ({ ...node([]), section: true }));
  const folders = [];
  for (let i = 0; count < size; i++) {
    const chain = [node(Array.from({ length: FILES }, () => node()))];
    while (i % 2 === 0 && chain.length < 3) chain.push(node([chain.at(-1)]));
    sections[Math.floor(i / 2) % SECTIONS].children.push(chain.at(-1));
    folders.push(...chain);
  }
  return { sections, folders };
}

function App({ treeData, open, shaped, controlled }) {
  const [keys, setKeys] = useState(open);
  return (
    <Tree
      treeData={treeData}
      height={600}
      itemHeight={24}
      defaultExpandParent={false}
      {...(controlled ? { expandedKeys: keys, onExpand: setKeys } : { defaultExpandedKeys: open })}
      {...(shaped && { compactFolders: true, isSection: (node) => !!node.section })}
    />
  );
}

globalThis.measure = async ({ size, runs, controlled, allOpen }) => {
  const { sections, folders } = project(size);
  const [first] = sections[0].children;
  // Both trees show or hide the same twenty files. The plain one has the folders above them open already.
  const above = [first, first.children[0]];
  const last = above[1].children[0];
  const open = [...new Set([...sections, ...above, last, ...(allOpen ? folders : [])])].map(({ key }) => key);
  const hosts = [false, true].map((shaped) => {
    const host = document.body.appendChild(document.createElement('div'));
    flushSync(() => createRoot(host).render(<App treeData={sections} {...{ open, shaped, controlled }} />));
    return host;
  });
  // The rest of the data is indexed while the page is idle.
  await new Promise((resolve) => setTimeout(resolve, 3000));
  const times = hosts.map(() => []);
  for (let run = 0; run < runs; run++) {
    for (const [i, host] of hosts.entries()) {
      const start = performance.now();
      for (let n = 0; n < TOGGLES; n++) {
        const row = host.querySelector(`[data-row="n${last.key}"]`);
        flushSync(() => row.querySelector('.rc-tree-switcher').click());
        if (row.ariaExpanded !== String(n % 2 === 1) || !host.offsetHeight) throw new Error('The row did not toggle.');
      }
      times[i].push((performance.now() - start) / TOGGLES);
      await new Promise(requestAnimationFrame);
    }
  }
  return times;
};
