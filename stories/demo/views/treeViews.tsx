import type { ReactElement } from 'react';
import { findAll } from 'react-espalier/data';
import { type OrchardNode, orchards } from '../../samples/orchards';
import { project } from '../../samples/project';
import { fetchFolder, fetchLevel, type Folder } from '../api';
import type { FileNode } from '../files';
import { afterPaint } from '../parts/afterPaint';
import { Awaited } from '../parts/Awaited';
import { Explorer, FILES_AND_FOLDERS, PLAIN_NODES } from '../parts/Explorer';
import { Heading } from '../parts/Heading';
import { PAGE_SIZE } from '../protocol';

/** The folder, with a sentence about what the listing lacks, if it lacks anything. */
export async function readFolder(signal: AbortSignal, measured = false): Promise<Folder & { gap?: string }> {
  const folder = await fetchFolder(signal, measured);
  if (folder.truncated)
    return { ...folder, gap: `The listing stops at ${folder.limit.toLocaleString('en')} names. Lazy loading has all.` };
  const [first, ...more] = findAll(folder.nodes, (node) => !!node.problem);
  const others = more.length ? ` Other incomplete folders: ${more.length}.` : '';
  return { ...folder, gap: first && `"${first.key}" is incomplete. ${first.problem}${others}` };
}

export function FolderView({ name }: { name: string }): ReactElement {
  return (
    <>
      <Heading title={name}>Rename, move and delete freely: edits stay in this page and never touch the disk.</Heading>
      <Awaited load={readFolder} label="Reading the folder…">
        {({ nodes, count, gap }) => (
          <>
            {gap && <p className="problem">{gap}</p>}
            <Explorer
              label="Files"
              count={count}
              kinds={FILES_AND_FOLDERS}
              uniqueNames
              defaultTreeData={nodes}
              defaultExpandedKeys={['src']}
            />
          </>
        )}
      </Awaited>
    </>
  );
}

export function LazyView({ name }: { name: string }): ReactElement {
  return (
    <>
      <Heading title={`${name}, loaded lazily`}>
        A folder is read from the disk when it opens, {PAGE_SIZE} names at a time. More arrive as you scroll.
      </Heading>
      <Explorer label="Files on the disk" loadChildren={fetchLevel} />
    </>
  );
}

async function generateMillion(): Promise<OrchardNode[]> {
  await afterPaint();
  return orchards(100);
}

export function MillionView(): ReactElement {
  return (
    <>
      <Heading title="A million nodes">Scroll, search, check, rename and drag, and watch the time below.</Heading>
      <Awaited load={generateMillion} label="Generating a million nodes…">
        {(nodes) => (
          <Explorer label="Orchards" count={1_000_000} kinds={PLAIN_NODES} defaultTreeData={nodes} defaultExpandAll />
        )}
      </Awaited>
    </>
  );
}

const SHELVES: FileNode[] = ['Next release', 'To review', 'Retired'].map((title) => ({
  key: title,
  title,
  isLeaf: false,
  children: [],
}));

export function LinkedView(): ReactElement {
  const shared = { kinds: FILES_AND_FOLDERS, uniqueNames: true, dragGroup: 'files' };
  return (
    <>
      <Heading title="Two trees">
        Drag rows from one tree to the other, or cut in one and paste in the other. Undo in either tree takes the move
        back in both.
      </Heading>
      <div className="pair">
        <Explorer {...shared} label="Project" defaultTreeData={project} defaultExpandDepth={1} />
        <Explorer {...shared} label="Shelves" defaultTreeData={SHELVES} />
      </div>
    </>
  );
}
