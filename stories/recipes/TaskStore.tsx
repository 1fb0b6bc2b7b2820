import type { ReactElement } from 'react';
import Tree from 'react-espalier';
import { fromStore, type StoreNode, toStore } from 'react-espalier/data';
import { create } from 'zustand';
import { useEditMenu } from './useEditMenu';

export interface Task {
  id: string;
  title: string;
  childIds?: string[];
}

interface Tasks {
  byId: Record<string, Task>;
  rootIds: string[];
}

export const useTasks = create<Tasks>(() => ({
  byId: {
    week: { id: 'week', title: 'This week', childIds: ['draft', 'review'] },
    later: { id: 'later', title: 'Later', childIds: ['launch'] },
    draft: { id: 'draft', title: 'Write the draft' },
    review: { id: 'review', title: 'Ask for a review' },
    launch: { id: 'launch', title: 'Plan the launch' },
  },
  rootIds: ['week', 'later'],
}));

let last: { tasks: Tasks; nodes: StoreNode<Task>[] } | undefined;

/** A selector. Each new state is nested once, and shares all that is unchanged with the last. */
function nodesOf(tasks: Tasks): StoreNode<Task>[] {
  if (tasks !== last?.tasks) last = { tasks, nodes: fromStore(tasks, { previous: last?.nodes }) };
  return last.nodes;
}

export function TaskStore(): ReactElement {
  const menu = useEditMenu<StoreNode<Task>>();
  return (
    <Tree
      {...menu}
      aria-label="Tasks"
      treeData={useTasks(nodesOf)}
      fieldNames={{ key: 'id' }}
      immutableData
      defaultExpandAll
      blockNode
      ellipsis
      draggable
      editable
      onTreeDataChange={(nodes) => useTasks.setState((previous) => toStore(nodes, { previous }))}
    />
  );
}
