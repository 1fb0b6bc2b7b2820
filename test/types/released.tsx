// Compiled, never run. Release 0.1.0 compiles all of this, so every later one must.
import {
  type ComponentProps,
  type ComponentRef,
  createElement,
  forwardRef,
  type Key as ReactKey,
  lazy,
  memo,
  useCallback,
  useRef,
  useState,
} from 'react';
import Tree, {
  type BasicDataNode,
  type Change,
  type CheckInfo,
  type CommandName,
  type DataNode,
  DirectoryTree,
  type IconType,
  type Key,
  type StrictCheckedKeys,
  TreeNode,
  type TreeNodeProps,
  type TreeProps,
  type TreeRef,
} from 'react-espalier';

interface Page {
  key: string;
  title: string;
  children?: Page[];
}
declare const pages: Page[];
declare const products: { sku: string }[];
declare const rows: { key: number; isLeaf: 0 | 1 }[];
declare const plain: DataNode[];
declare const anything: any[]; // eslint-disable-line @typescript-eslint/no-explicit-any
declare const someKey: Key;
declare const strict: boolean;
declare const icon: IconType;
declare const drawIcon: (props: TreeNodeProps) => null;
declare const onEither: NonNullable<TreeProps<Page>['onCheck']>;

export const inlineHandlersGetAnyKey = (
  <Tree
    treeData={pages}
    selectedKeys={['a'] as string[]}
    onSelect={(keys) => [keys.includes(someKey), keys.push(1), new Set(keys).add(someKey), keys as number[]]}
    onCheck={(keys) => keys.map((key) => (typeof key === 'number' ? key.toFixed() : key))}
    onExpand={(keys) => [...keys].push(someKey)}
    onLoad={(keys) => keys[0] === 1}
    onActiveChange={(key: string) => key}
  />
);

export function StateOfAnyKey() {
  const [keys, setKeys] = useState<ReactKey[]>([]);
  const [both, setBoth] = useState<StrictCheckedKeys>();
  const ref = useRef<Tree<Page>>(null);
  return [
    <Tree treeData={pages} ref={ref} checkedKeys={keys} onCheck={setKeys} onSelect={(each) => each.push(1)} />,
    <Tree treeData={pages} checkStrictly checkedKeys={both} onCheck={setBoth} />,
    <Tree treeData={anything} onExpand={setKeys} onSelect={(given: unknown) => given} icon={({ data }) => data?.key} />,
    <Tree treeData={pages} onCheck={(given: readonly (Key | null)[]) => given} onSelect={(each) => each.push(1)} />,
  ];
}

export const strictness = [
  <Tree<Page> onCheck={(keys) => keys.length} />,
  <Tree<Page> checkStrictly={false} onCheck={(keys) => keys.length} />,
  <Tree<Page> checkStrictly onCheck={(keys) => keys.checked} />,
  <Tree<Page> checkStrictly={strict} onCheck={(keys) => (Array.isArray(keys) ? keys : keys.checked)} />,
  <Tree treeData={pages} checkStrictly={strict || undefined} onCheck={(keys) => 'checked' in keys && keys.checked} />,
  <Tree treeData={pages} onCheck={onEither} />,
  <DirectoryTree treeData={pages} checkStrictly onCheck={onEither} />,
];

export const icons = [
  <Tree treeData={products} icon={icon} switcherIcon={drawIcon} titleRender={(node) => node.sku} />,
  <Tree treeData={products} icon={({ data }) => [data?.key, data?.isLeaf, data?.children?.length]} />,
  <Tree treeData={pages} icon={(props) => drawIcon(props)} switcherIcon={({ data }) => (data as Page).title} />,
  <Tree treeData={pages} icon={({ title, data }) => (typeof title === 'function' ? title(data!) : title)} />,
  <Tree treeData={rows} icon={({ data }) => data?.key} switcherIcon={drawIcon} />,
  <Tree icon={drawIcon} loadChildren={async () => products} onActivate={(node) => node.sku} />,
  <Tree icon={({ expanded }) => expanded} loadChildren={async () => products} onActivate={(node) => node.sku} />,
  <Tree icon={({ data }) => data?.key}>
    <TreeNode key="a" icon={icon} />
  </Tree>,
];

export const Generic = <T extends object>(props: TreeProps<T>) => <Tree {...props} />;
export const GenericStrict = <T extends BasicDataNode, S extends boolean>(props: TreeProps<T, S>) => (
  <Tree<T> {...(props as TreeProps<T>)} icon={({ data }) => data?.key} onSelect={(keys) => keys.push(someKey)} />
);
export const NeverStrict = (props: TreeProps<Page, false>) => <Tree {...props} onActivate={(node) => node.title} />;
export const Forwarded = forwardRef<TreeRef<Page>, TreeProps<Page>>((props, ref) => <Tree {...props} ref={ref} />);

export function readsProps(
  props: TreeProps<Page>,
  ...[keys, info]: Parameters<NonNullable<TreeProps<Page>['onSelect']>>
) {
  props.onSelect?.([...keys, 1], info);
  return <TreeNode icon={props.icon} switcherIcon={props.switcherIcon} />;
}

interface Extended extends ComponentProps<typeof Tree> {
  label?: string;
}
export const Extending = (props: Extended) => [<Tree {...props} />, <TreeNode icon={props.icon} />];
export const asProps = (props: ComponentProps<typeof Tree<Page>>): TreeProps<Page> => props;
export const eitherForm: Extended = { checkStrictly: true, onCheck: (keys) => 'checked' in keys && keys.checked };
export const focus = (tree: ComponentRef<typeof Tree>) => tree.focus();

const Memo = memo(Tree);
const Lazy = lazy(() => import('react-espalier'));
const PageTree = Tree<Page>;
export const wrapped = [
  <Memo treeData={plain} checkStrictly icon={icon} onSelect={(keys) => keys.push(1)} />,
  <Lazy treeData={pages} icon={drawIcon} />,
  <PageTree checkStrictly onCheck={(keys) => keys.checked} />,
  <PageTree onCheck={(keys) => keys.length} />,
  createElement(Tree, { treeData: plain, checkStrictly: true }),
];

declare const change: Change<Page>;
export const appliesAChange = (tree: TreeRef<Page>): ((given: Change<Page>) => void) => tree.apply;
export const standInForApply: Pick<TreeRef<Page>, 'apply'> = { apply: (given: Change<Page>) => void given.cause };
export const passesOn = (given: Parameters<TreeRef<Page>['apply']>[0]): Change<Page> => given;
export const reportsWithoutInfo = (props: TreeProps<Page>) => props.onTreeDataChange?.(pages, change);
export const sameTreeNode: typeof TreeNode = Tree.TreeNode;

export const forwardsACheck = (props: ComponentProps<typeof Tree>, info: CheckInfo) => props.onCheck?.([], info);
type Moving = 'next' | 'previous' | 'first' | 'last' | 'pageDown' | 'pageUp' | 'nextMatch' | 'previousMatch';
type Choosing = 'expand' | 'collapse' | 'expandSiblings' | 'toggle' | 'activate' | 'selectAll' | 'contextMenu';
type Editing = 'rename' | 'create' | 'delete' | 'cut' | 'copy' | 'paste' | 'undo' | 'redo' | 'cancel' | 'drag';
export const helpFor = (help: Record<Moving | Choosing | Editing, string>, name: CommandName) => help[name];

declare const translate: (text: string, values?: { count: number }) => string;
export const failedWithItsOwnParameter = <Tree treeData={pages} messages={{ failed: translate }} />;

export function readsSearchMatch({ searchMatch }: TreeProps<Page>, all: ComponentProps<typeof Tree>) {
  const matches: boolean | undefined = searchMatch?.(pages[0], 'a');
  const found = all.searchMatch!(plain[0], 'a');
  const test: ((node: Page, term: string) => boolean) | undefined = searchMatch;
  return [matches, test, found] satisfies [unknown, unknown, boolean];
}

declare function traced<Args extends unknown[], Result>(run: (...args: Args) => Result): (...args: Args) => Result;
export function GivesSearchMatch() {
  const typed: TreeProps<Page>['searchMatch'] = (node, term) => node.title === term;
  const kept = useCallback<NonNullable<typeof typed>>((node, term) => node.title === term, []);
  const wrapped = <Tree<Page> searchMatch={traced((node, term) => node.title === term)} />;
  const passedOn = <Tree<Page> searchMatch={(...args) => !typed(...args)} />;
  return [
    wrapped,
    passedOn,
    ...[typed, kept, traced(kept)].map((each) => <Tree treeData={pages} searchMatch={each} />),
  ];
}
