// react-arborist has no checkboxes and no controlled open state.
import { Tree } from 'react-arborist';
export * from './plain-rows.js';

function Node({ node, style, dragHandle }) {
  const toggle = (event) => {
    event.stopPropagation();
    node.toggle();
  };
  return (
    <div ref={dragHandle} className="row" style={style} data-selected={node.isSelected} data-focused={node.isFocused}>
      <span className="switcher" onClick={toggle}>
        {node.isLeaf ? '' : node.isOpen ? '-' : '+'}
      </span>
      <span className="label">{node.data.title}</span>
    </div>
  );
}
const Cursor = ({ top, left }) => <div className="marker" style={{ top, left }} />;
const matches = (node, term) => node.data.title.toLowerCase().includes(term);

export const App = ({ input, expanded, draggable, term }) => (
  <Tree
    data={input}
    idAccessor="key"
    width={800}
    height={600}
    rowHeight={24}
    openByDefault={!!expanded}
    disableDrag={!draggable}
    renderCursor={Cursor}
    searchTerm={term}
    searchMatch={matches}
    onToggle={(id) => (window.sink = id)}
    onSelect={(nodes) => (window.sink = nodes.length)}
  >
    {Node}
  </Tree>
);

export const stringKeys = true;
export const focusTarget = () => document.querySelector('[role=tree]');
