import type { Meta, StoryObj } from '@storybook/react-vite';
import Tree, { type TreeProps } from 'react-espalier';
import type { PathNode } from 'react-espalier/data';

export type Args = TreeProps<PathNode, boolean>;
export type Story = StoryObj<Args>;

/** `default…` props are read once, so a change to one of their controls needs a new tree. */
export const defaultsOf = (args: Args): string =>
  JSON.stringify(Object.entries(args).filter(([name]) => name.startsWith('default')));

const oneOf = (...options: unknown[]): object => ({ control: 'inline-radio', options });

/** What the stories of one tree share. Their args are its props. */
export const treeMeta: Meta<Args> = {
  args: { 'aria-label': 'Files' },
  argTypes: { onExpand: { action: 'onExpand' }, onSelect: { action: 'onSelect' }, onCheck: { action: 'onCheck' } },
  render: (args) => <Tree key={defaultsOf(args)} {...args} />,
};

export const choices = {
  expandAction: oneOf(false, 'click', 'doubleClick'),
  selectionBehavior: oneOf('toggle', 'replace'),
  checkStrategy: oneOf('all', 'parent', 'leaf'),
  searchMode: oneOf('filter', 'highlight'),
  direction: oneOf('ltr', 'rtl'),
  dragOut: oneOf('move', 'copy'),
};
