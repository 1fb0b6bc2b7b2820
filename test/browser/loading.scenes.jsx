import Tree from 'react-espalier';

const range = (count) => Array.from({ length: count }, (_, index) => index);
const holder = () => document.querySelector('.rc-tree-list-holder');

/** The offset of a title from the top of the view; undefined if it is not mounted. */
window.offsetOf = (title) => {
  const row = [...document.querySelectorAll('[role=treeitem]')].find((each) => each.textContent === title);
  return row && Math.round(row.getBoundingClientRect().top - Math.max(0, holder().getBoundingClientRect().top));
};
window.scrollTree = (top) => void (holder().scrollTop = top);
window.waiting = [];
/** Answers the requests that are under way. */
window.answer = () => window.waiting.splice(0).forEach((resolve) => resolve());

/** `folders` folders of `size` leaves each, in pages of 50. With `manual`, requests wait for `answer()`. */
export function Server({ folders = 0, size = 500, extra = 0, manual, failing, ...props }) {
  const loadChildren = async (parent, { cursor = 0 }) => {
    window.log.push(`${parent?.key ?? 'top'} ${cursor}`);
    await new Promise((resolve) => (manual ? window.waiting.push(resolve) : setTimeout(resolve)));
    if (parent && parent.key === failing) throw new Error('down');
    const isLeaf = !!parent || !folders;
    const own = range(isLeaf ? size : folders).map((n) => (parent ? `${parent.key}.${n}` : `n${n}`));
    const keys = [...range(extra).map((n) => `new${n}`), ...own];
    return {
      nodes: keys.slice(cursor, cursor + 50).map((key) => ({ key, title: key, isLeaf })),
      nextCursor: cursor + 50 < keys.length ? cursor + 50 : null,
    };
  };
  return <Tree ref={(tree) => void (window.tree = tree)} loadChildren={loadChildren} onError={() => {}} {...props} />;
}

const treeData = range(100).map((folder) => ({
  key: `f${folder}`,
  title: `Folder ${folder}`,
  children: range(20).map((n) => ({ key: `f${folder}.${n}`, title: `${n === 7 ? 'Résumé' : 'File'} ${folder}.${n}` })),
}));

export const Local = (props) => <Tree ref={(tree) => void (window.tree = tree)} treeData={treeData} {...props} />;
