import Tree from 'react-espalier';

const fruit = (titles = ['Pear tree', 'Peach', 'Green leaves']) => titles.map((title, i) => ({ key: i, title }));
const DATA = fruit();

/** Each load waits until the test ends it through `window.load`. */
const loadChildren = () => new Promise((resolve, reject) => (window.load = { resolve, reject }));

export function Orchard({ titles, lazy, signs, ...props }) {
  const data = lazy ? { loadChildren } : titles ? { treeData: fruit(titles) } : { defaultTreeData: DATA };
  return (
    <Tree
      ref={(tree) => void (window.tree = tree)}
      aria-label="Orchard"
      {...data}
      validateTitle={(title) => title.includes('/') && `Not allowed: ${title}`}
      beforeChange={props.editable && (({ keys }) => Promise.reject(new Error(`Cannot delete ${keys}.`)))}
      onError={() => {}}
      {...(signs && {
        switcherIcon: ({ selected }) => (selected ? 'on' : 'off'),
        icon: ({ selected }) => (selected ? <b>chosen</b> : 'plain'),
        dropIndicatorRender: () => 'here',
      })}
      {...props}
    />
  );
}
