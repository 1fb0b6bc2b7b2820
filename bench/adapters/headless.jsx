// Headless Tree with TanStack Virtual, and the proxied item instances it offers for large trees.
// Its search marks matches but does not filter, so it sits that scenario out.
import { useRef, useState } from 'react';
import {
  buildProxiedInstance,
  checkboxesFeature,
  dragAndDropFeature,
  hotkeysCoreFeature,
  selectionFeature,
  syncDataLoaderFeature,
} from '@headless-tree/core';
import { useTree } from '@headless-tree/react';
import { useVirtualizer } from '@tanstack/react-virtual';
export * from './plain-rows.js';

const ids = (nodes) => nodes?.map((node) => node.key);

// Its own input is a lookup by id, and its checked state lists leaves only.
export function prepare(data, all, checked) {
  const items = new Map(all.map((node) => [node.key, { title: node.title, children: ids(node.children) }]));
  items.set('(top)', { title: '', children: ids(data) });
  return { items, checkedLeaves: ids(checked.filter((node) => !node.children)) };
}

// Titles are read at render, so an edit is a write to the lookup and a re-render.
export function retitle(input, title, key) {
  input.items.get(key).title = title;
  return { ...input };
}

export function App({ input: { items, checkedLeaves }, parents, checkable, controlled, draggable }) {
  const scroller = useRef(null);
  const [expandedItems, setExpandedItems] = useState(parents);
  const [checkedItems, setCheckedItems] = useState(checkedLeaves);
  const tree = useTree({
    instanceBuilder: buildProxiedInstance,
    rootItemId: '(top)',
    initialState: { expandedItems: parents, checkedItems: checkedLeaves },
    ...(controlled === 'expanded' && { state: { expandedItems }, setExpandedItems }),
    ...(controlled === 'checked' && { state: { checkedItems }, setCheckedItems }),
    getItemName: (item) => item.getItemData().title,
    isItemFolder: (item) => !!item.getItemData().children,
    dataLoader: { getItem: (id) => items.get(id), getChildren: (id) => items.get(id).children ?? [] },
    scrollToItem: (item) => virtualizer.scrollToIndex(item.getItemMeta().index),
    onPrimaryAction: (item) => (window.sink = item.getId()),
    indent: 16,
    canReorder: true,
    features: [
      syncDataLoaderFeature,
      selectionFeature,
      hotkeysCoreFeature,
      checkable && checkboxesFeature,
      draggable && dragAndDropFeature,
    ].filter(Boolean),
  });
  const visible = tree.getItems();
  const virtualizer = useVirtualizer({
    count: visible.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 24,
  });

  return (
    <div ref={scroller} style={{ height: 600, overflow: 'auto' }}>
      <div {...tree.getContainerProps('Tree')} style={{ height: virtualizer.getTotalSize(), position: 'relative' }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const item = visible[index];
          const paddingLeft = item.getItemMeta().level * 16;
          return (
            <div
              {...item.getProps()}
              key={item.getId()}
              className="row"
              data-selected={item.isSelected()}
              data-focused={item.isFocused()}
              style={{ position: 'absolute', left: 0, right: 0, transform: `translateY(${start}px)`, paddingLeft }}
            >
              <span className="switcher">{item.isFolder() ? (item.isExpanded() ? '-' : '+') : ''}</span>
              {checkable && (
                <input type="checkbox" {...item.getCheckboxProps()} onClick={(event) => event.stopPropagation()} />
              )}
              <span className="label">{item.getItemName()}</span>
            </div>
          );
        })}
        {draggable && tree.getDragLineData() && <div className="marker" style={tree.getDragLineStyle()} />}
      </div>
    </div>
  );
}

export const stringKeys = true;
export const focusTarget = () => document.querySelector('.row[tabindex="0"]');
