import { type ReactElement, useRef, useState } from 'react';
import Tree, { type TreeRef } from 'react-espalier';
import type { Directory, Unit } from '../samples/organisation';

/** Loads each level in pages as it is opened and scrolled. */
export function OrganisationBrowser({ directory }: { directory: Directory }): ReactElement {
  const tree = useRef<TreeRef<Unit>>(null);
  const [path, setPath] = useState<Unit[]>([]);
  const deepRole = ['Europe', 'Europe/Engineering', 'Europe/Engineering/80'];

  return (
    <div className="stack">
      <div className="line">
        <button onClick={() => tree.current?.reveal(deepRole, { select: true, focus: true })}>
          Go to a role on a later page
        </button>
        <button onClick={() => tree.current?.reload()}>Refresh</button>
      </div>
      <div className="frame tall">
        <Tree<Unit>
          ref={tree}
          aria-label="Organisation"
          fieldNames={{ key: 'id', title: 'name' }}
          loadChildren={(parent, { cursor, signal }) => directory.list(parent?.id ?? null, cursor, signal)}
          height="fill"
          blockNode
          stickyParents
          showIcon={false}
          selectionBehavior="replace"
          onSelect={(_, { node }) => setPath(tree.current?.getPath(node.id) ?? [])}
          titleRender={({ name, kind, roles }) => (
            <>
              {name} {kind !== 'Role' && <small>{roles.toLocaleString('en')} roles</small>}
            </>
          )}
        />
      </div>
      <output>{path.map(({ name }) => name).join(' › ') || 'Nothing is selected.'}</output>
    </div>
  );
}
