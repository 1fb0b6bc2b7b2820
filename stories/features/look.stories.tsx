import type { Meta, StoryObj } from '@storybook/react-vite';
import { type CSSProperties, type ReactElement, useState } from 'react';
import Tree, { type DataNode, useTreeNode } from 'react-espalier';
import type { PathNode } from 'react-espalier/data';
import { ar, de, en, es, fr, ja } from 'react-espalier/locales';
import { project } from '../samples/project';
import { questions } from '../samples/questions';
import { type Args, choices, type Story, treeMeta } from './shared';

export default { ...treeMeta, title: 'Features/Look' } satisfies Meta<Args>;

export const GuideLines: Story = {
  parameters: { hint: 'showLine joins each row to its parent.' },
  args: { treeData: project, defaultExpandedKeys: ['src/cart'], showLine: true, showIcon: true, blockNode: false },
};

export const Icons: Story = {
  parameters: { hint: 'icon and switcherIcon take an element, or a function of the row.' },
  args: {
    treeData: project,
    defaultExpandDepth: 1,
    icon: ({ data }) => <span aria-hidden>{data?.isLeaf ? '○' : '●'}</span>,
    switcherIcon: ({ isLeaf, expanded }) => <span aria-hidden>{isLeaf ? '' : expanded ? '−' : '+'}</span>,
  },
};

function Size(): ReactElement {
  const { node, state } = useTreeNode<PathNode>();
  const count = node.children?.length ?? 0;
  const text = state.leaf ? node.title.split('.').pop() : `${count} ${count === 1 ? 'item' : 'items'}`;
  return <small style={{ marginInline: 'auto 8px' }}>{text}</small>;
}

export const CustomRows: Story = {
  parameters: { hint: 'rowRender places the ready-made parts. useTreeNode gives a component its row.' },
  args: {
    treeData: project,
    defaultExpandDepth: 1,
    blockNode: true,
    checkable: true,
    rowRender: ({ parts }) => (
      <>
        {parts.indent}
        {parts.switcher}
        {parts.title}
        <Size />
        {parts.checkbox}
      </>
    ),
  },
};

export const Variables: StoryObj<{ accent: string; rowHeight: number; indent: number; radius: number }> = {
  parameters: { hint: 'CSS variables set colour and size. Rows of 44 pixels suit touch.' },
  args: { accent: '#1f8a55', rowHeight: 44, indent: 28, radius: 10 },
  argTypes: { accent: { control: 'color' } },
  render({ accent, rowHeight, indent, radius }) {
    const variables: CSSProperties & Record<`--${string}`, string> = {
      '--rc-tree-accent': accent,
      '--rc-tree-row-height': `${rowHeight}px`,
      '--rc-tree-indent': `${indent}px`,
      '--rc-tree-radius': `${radius}px`,
    };
    return (
      <Tree
        aria-label="Files"
        rootStyle={variables}
        treeData={project}
        defaultExpandedKeys={['docs']}
        defaultCheckedKeys={['docs']}
        checkable
        blockNode
      />
    );
  },
};

export const RightToLeft: Story = {
  parameters: { hint: 'The layout, the arrow keys and dragging are all mirrored.' },
  args: {
    direction: 'rtl',
    showLine: true,
    checkable: true,
    draggable: true,
    defaultExpandAll: true,
    defaultTreeData: [
      {
        key: 'fruit',
        title: 'فواكه',
        children: [
          { key: 'apple', title: 'تفاح' },
          { key: 'fig', title: 'تين' },
        ],
      },
      { key: 'vegetables', title: 'خضروات', children: [{ key: 'carrot', title: 'جزر' }] },
    ],
  },
  argTypes: { direction: choices.direction },
};

export const LongTitles: StoryObj<{ titles: 'wrap' | 'ellipsis' | 'scroll' }> = {
  parameters: { hint: 'A long title wraps, ends in "…", or makes the tree scroll sideways.' },
  args: { titles: 'wrap' },
  argTypes: { titles: { control: 'inline-radio', options: ['wrap', 'ellipsis', 'scroll'] } },
  render: ({ titles }) => (
    <div className="frame" style={{ maxWidth: 340 }}>
      <Tree
        aria-label="Questions"
        treeData={questions}
        defaultExpandAll
        height={320}
        blockNode
        showIcon={false}
        ellipsis={titles === 'ellipsis'}
        rootStyle={{ '--rc-tree-white-space': titles === 'wrap' ? 'normal' : 'nowrap' } as CSSProperties}
      />
    </div>
  ),
};

const LANGUAGES = { fr, de, es, ja, ar, en };
type Language = keyof typeof LANGUAGES;

const YEARS: DataNode[] = ['2024', '2025', '2026'].map((key) => ({ key, title: key, isLeaf: false }));

export const Translated: Story = {
  parameters: {
    hint: 'messages takes a whole language. One year keeps loading and one keeps failing, to show its words.',
  },
  render: function Render() {
    const [language, setLanguage] = useState<Language>('fr');
    return (
      <div className="stack">
        <div className="line">
          <label>
            Language{' '}
            <select value={language} onChange={({ target }) => setLanguage(target.value as Language)}>
              {Object.keys(LANGUAGES).map((code) => (
                <option key={code} value={code} lang={code}>
                  {new Intl.DisplayNames(code, { type: 'language' }).of(code)}
                </option>
              ))}
            </select>
          </label>
        </div>
        <div className="frame" lang={language} dir={language === 'ar' ? 'rtl' : 'ltr'}>
          <Tree<DataNode>
            aria-label="2024–2026"
            messages={LANGUAGES[language]}
            defaultExpandedKeys={['2024', '2025', '2026']}
            blockNode
            // Otherwise Arabic would show "2024-01.pdf" as "pdf.2024-01".
            titleRender={(node) => <bdi>{String(node.title)}</bdi>}
            loadChildren={async (year, { cursor }) => {
              if (!year) return YEARS;
              if (cursor) await new Promise(() => {});
              if (year.key === '2026') throw new Error('503');
              const name = `${year.key}-01.pdf`;
              return {
                nodes: [{ key: name, title: name, isLeaf: true }],
                nextCursor: year.key === '2025' ? 2 : undefined,
              };
            }}
            // The failed row tells the user. Without this, the error would go to the console too.
            onError={() => {}}
          />
        </div>
      </div>
    );
  },
};

export const EmptyAndLoading: Story = {
  parameters: { hint: 'empty shows when there are no rows, and loading shows a row in its place.' },
  args: { treeData: [], loading: false, empty: 'No files yet.' },
};
