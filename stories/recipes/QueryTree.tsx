import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import Tree, { type Change, type DataNode } from 'react-espalier';

export interface Api {
  getNodes(signal: AbortSignal): Promise<DataNode[]>;
  send(change: Change<DataNode>): Promise<void>;
}

const queryKey = ['files'];

export function QueryTree({ api }: { api: Api }): ReactElement {
  const client = useQueryClient();
  const { data, isPending, error } = useQuery({ queryKey, queryFn: ({ signal }) => api.getNodes(signal) });
  const { mutateAsync } = useMutation({
    mutationFn: (change: Change<DataNode>) => api.send(change),
    // A fetch that began before the edit was saved would bring the old tree back.
    onSuccess: () => client.cancelQueries({ queryKey }),
  });
  return (
    <Tree
      aria-label="Files"
      treeData={data}
      loading={isPending}
      empty={error?.message ?? 'No files.'}
      defaultExpandDepth={1}
      editable
      draggable
      optimistic
      beforeChange={(change) => mutateAsync(change)}
      onTreeDataChange={(nodes) => client.setQueryData(queryKey, nodes)}
    />
  );
}
