// Written for rc-tree. The test changes the package's name in the imports, and nothing else.
import Tree, { TreeNode, UnstableContext } from 'rc-tree';
import type { BasicDataNode, FieldDataNode, TreeNodeProps, TreeProps } from 'rc-tree';
import 'rc-tree/assets/index.css';
import type { AllowDrop, CheckInfo, DraggableConfig, ExpandAction } from 'rc-tree/lib/Tree';
import type { NodeDragEventParams, NodeMouseEventHandler } from 'rc-tree/lib/contextTypes';
import type { DataEntity, DataNode, EventDataNode, FlattenNode, IconType, Key } from 'rc-tree/lib/interface';
import { conductExpandParent, parseCheckedKeys } from 'rc-tree/es/util';
import { conductCheck } from 'rc-tree/lib/utils/conductUtil';
import { convertDataToEntities, flattenTreeData } from 'rc-tree/es/utils/treeUtil';
import { Component, createRef, type ReactElement, type ReactNode } from 'react';

export const log: unknown[] = [];

const treeData: DataNode[] = [
  {
    key: 'fruit',
    title: 'Fruit',
    children: [
      { key: 'apple', title: 'Apple' },
      { key: 'pear', title: (node) => <i>{String(node.key)}</i> },
    ],
  },
  { key: 'nuts', title: 'Nuts', children: [{ key: 'pecan', title: 'Pecan' }] },
];
const { keyEntities } = convertDataToEntities(treeData);
const icon: IconType = (props: TreeNodeProps) => (props.expanded ? '-' : '+');
const allowDrop: AllowDrop = ({ dropNode, dropPosition }) => dropPosition !== 0 || Boolean(dropNode.children);
const draggable: DraggableConfig = { icon: false, nodeDraggable: (node) => node.key !== 'nuts' };
const expandAction: ExpandAction = 'doubleClick';

class Picker extends Component<object, { checkedKeys: Key[]; expandedKeys: Key[] }> {
  state = { checkedKeys: [] as Key[], expandedKeys: conductExpandParent(['apple'], keyEntities) };
  tree = createRef<Tree>();

  onCheck = (keys: Key[] | { checked: Key[]; halfChecked: Key[] }, info: CheckInfo): void => {
    const { checkedKeys = [] } = parseCheckedKeys(keys);
    const entity: DataEntity = keyEntities[info.node.key as string];
    log.push([checkedKeys, info.halfCheckedKeys, conductCheck(checkedKeys, true, keyEntities), entity.pos]);
    this.setState({ checkedKeys });
  };

  onExpand: TreeProps['onExpand'] = (expandedKeys) => {
    const rows: FlattenNode[] = flattenTreeData(treeData, expandedKeys, {});
    log.push(rows.map((row) => row.key));
    this.setState({ expandedKeys });
  };

  onClick: NodeMouseEventHandler = (event, node: EventDataNode<DataNode>) => {
    const { state } = this.tree.current!;
    log.push([event.type, node.pos, state.checkedKeys, state.halfCheckedKeys, state.keyEntities.pear.parent?.key]);
    log.push(state.flattenNodes.map((row) => row.key));
    this.tree.current!.scrollTo({ key: node.key, align: 'auto' });
  };

  onDragStart = ({ node }: NodeDragEventParams): void => void log.push(node.key);

  render(): ReactNode {
    return (
      <Tree
        ref={this.tree}
        checkable
        treeData={treeData}
        {...this.state}
        {...{ icon, allowDrop, draggable, expandAction }}
        onCheck={this.onCheck}
        onExpand={this.onExpand}
        onClick={this.onClick}
        onDragStart={this.onDragStart}
      />
    );
  }
}

interface Person extends BasicDataNode {
  id: number;
  name: string;
}
type Staff = FieldDataNode<Person, 'reports'>;
const staff: Staff[] = [{ id: 1, name: 'Director', reports: [{ id: 2, name: 'Engineer' }] }];
const lockEngineer = { nodeDisabled: (node: DataNode) => (node as unknown as Person).id === 2 };

const Wrapped = Object.assign((props: TreeNodeProps) => <TreeNode {...props} />, { isTreeNode: true });

export function App(): ReactElement {
  return (
    <>
      <Picker />
      <UnstableContext.Provider value={lockEngineer}>
        <Tree<Staff>
          defaultExpandAll
          treeData={staff}
          fieldNames={{ key: 'id', title: 'name', children: 'reports' }}
          titleRender={(person) => person.name.toUpperCase()}
          onSelect={(keys, { node, selectedNodes }) => log.push([keys, node.name, selectedNodes.map(({ id }) => id)])}
        />
      </UnstableContext.Provider>
      <Tree
        defaultExpandAll
        onSelect={(_, { node }) => log.push((node as unknown as { props: TreeNodeProps }).props.eventKey)}
      >
        <Tree.TreeNode key="outer" title="Outer">
          <Wrapped key="inner" title="Inner" />
        </Tree.TreeNode>
      </Tree>
    </>
  );
}
