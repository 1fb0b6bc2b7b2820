import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import Tree, { type Change, type DataNode } from 'react-espalier';
import { useEditMenu } from './useEditMenu';

export interface Api {
  getNodes(signal: AbortSignal): Promise<DataNode[]>;
  send(change: Change<DataNode>): Promise<void>;
}

const queryKey = ['files'];

export function QueryTree({ api }: { api: Api }): ReactElement {
  const client = useQueryClient();
  const menu = useEditMenu<DataNode>();
  const { data, isPending, error, refetch } = useQuery({ queryKey, queryFn: ({ signal }) => api.getNodes(signal) });
  const { mutateAsync } = useMutation({
    mutationFn: (change: Change<DataNode>) => api.send(change),
    // This replaces a fetch that began before the edit was saved, which would bring the old tree back.
    onSuccess: () => void client.invalidateQueries({ queryKey }),
  });
  return (
    <>
      {error && (
        <p role="alert">
          The files could not be fetched. {error.message} <button onClick={() => refetch()}>Retry</button>
        </p>
      )}
      {(data || isPending) && (
        <Tree
          {...menu}
          aria-label="Files"
          treeData={data}
          loading={isPending}
          empty="No files."
          defaultExpandDepth={1}
          editable={!isPending}
          draggable
          optimistic
          beforeChange={(change) => mutateAsync(change)}
          onTreeDataChange={(nodes) => client.setQueryData(queryKey, nodes)}
        />
      )}
    </>
  );
}
