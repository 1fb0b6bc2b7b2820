// React Aria's Tree in its Virtualizer. Its checkboxes do not cascade, so it sits those scenarios out.
import { useState } from 'react';
import { Button, Collection, ListLayout, Tree, TreeItem, TreeItemContent, Virtualizer } from 'react-aria-components';
export * from './plain-rows.js';

const layoutOptions = { rowHeight: 24 };

const renderItem = (node) => (
  <TreeItem id={node.key} textValue={node.title} className="row">
    <TreeItemContent>
      {node.children && (
        <Button slot="chevron" className="switcher">
          +
        </Button>
      )}
      <span className="label">{node.title}</span>
    </TreeItemContent>
    {node.children && <Collection items={node.children}>{renderItem}</Collection>}
  </TreeItem>
);

export function App({ input, parents, controlled }) {
  const [expandedKeys, setExpandedKeys] = useState(() => new Set(parents));
  return (
    <Virtualizer layout={ListLayout} layoutOptions={layoutOptions}>
      <Tree
        aria-label="Tree"
        items={input}
        selectionMode="single"
        style={{ height: 600, overflow: 'auto' }}
        {...(controlled ? { expandedKeys } : { defaultExpandedKeys: expandedKeys })}
        onExpandedChange={(keys) => (controlled ? setExpandedKeys(keys) : (window.sink = keys.size))}
        onSelectionChange={(keys) => (window.sink = keys.size)}
      >
        {renderItem}
      </Tree>
    </Virtualizer>
  );
}

export const focusTarget = () =>
  document.querySelector('.row[tabindex="0"]') ?? document.querySelector('[role=treegrid]');
