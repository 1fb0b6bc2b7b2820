import Tree from 'react-espalier';

const leaf = (key) => ({ key, title: key, isLeaf: true });
const loadChildren = async (parent) => (parent ? [leaf('inner')] : [{ key: 'folder', title: 'folder' }, leaf('other')]);

export const Lazy = () => (
  <form>
    <Tree
      name="keys"
      ref={(tree) => void (window.tree = tree)}
      loadChildren={loadChildren}
      checkable
      defaultCheckedKeys={['folder', 'inner']}
      onCheck={(_, { node, checked }) => log.push(`${node.key} ${checked}`)}
    />
  </form>
);
