import Tree from 'react-espalier';

const LONG = 'A-very-long-name-that-has-no-spaces-and-goes-on-far-beyond-the-edge-of-the-tree.txt';

const leaves = (parent, count) =>
  Array.from({ length: count }, (_, i) => ({ key: `${parent}${i}`, title: `${parent}${i}` }));

let deep = { key: 'deepest', title: 'deepest' };
for (let level = 0; level < 30; level++) deep = { key: `level${level}`, title: `level ${level}`, children: [deep] };

const DATA = {
  long: [
    { key: 'short', title: 'short' },
    { key: 'long', title: LONG },
    { key: 'folder', title: 'folder', children: leaves('file', 40) },
  ],
  deep: [deep],
  hebrew: [
    { key: 'short', title: 'קצר' },
    { key: 'long', title: 'שם ארוך מאוד שלא נכנס בשורה אחת בכלל וממשיך עוד ועוד' },
  ],
  chain: [{ key: 'src', title: 'src', children: [{ key: 'long', title: LONG, children: leaves('file', 2) }] }],
  groups: ['a', 'b', 'c'].map((key) => ({ key, title: key, children: leaves(key, 60) })),
};

const endRender = ({ node }) => (
  <>
    <button data-on-hover aria-label={`Pin ${node.key}`} onClick={() => log.push(`pin ${node.key}`)}>
      ☆
    </button>
    <b>M</b>
  </>
);

/** A narrow tree between two tab stops. `ends` adds a badge and an action to each row, and `box` styles its parent. */
export function Rows({ data = 'long', ends, menu, box, ...props }) {
  return (
    <>
      <button>before</button>
      <div id="box" style={{ width: 240, ...box }}>
        <Tree
          aria-label="Files"
          defaultTreeData={DATA[data]}
          blockNode
          endRender={ends && endRender}
          backgroundMenu={menu && (() => <button>New</button>)}
          {...props}
        />
      </div>
      <button>after</button>
    </>
  );
}
