import { type ReactElement, useEffect, useState } from 'react';
import { fetchFile, fetchSource, type Source } from './api';
import { Awaited } from './parts/Awaited';
import { KeyLegend } from './parts/KeyLegend';
import { ThemeSwitch } from './parts/ThemeSwitch';
import { useFileDrop } from './parts/useFileDrop';
import { FileView } from './views/FileView';
import { FormView } from './views/FormView';
import { Overview } from './views/Overview';
import { ServerView } from './views/ServerView';
import { FolderView, LazyView, LinkedView, MillionView } from './views/treeViews';
import { UsageView } from './views/UsageView';
import { useOpenedFile } from './views/useOpenedFile';

interface View {
  id: string;
  name: string;
  hint: string;
  content: ReactElement;
}

function Workspace({ source }: { source: Source }): ReactElement {
  const isFolder = source.kind === 'folder';
  const file = useOpenedFile(isFolder ? undefined : { name: source.name, read: fetchFile });
  const [wanted, setWanted] = useState(location.hash.slice(1));
  // A view stays mounted once it has been seen, and so keeps its edits and their history.
  const [seen, setSeen] = useState<string[]>([]);
  const show = (id: string): void => {
    location.hash = id;
    setWanted(id);
  };
  useEffect(() => {
    const follow = (): void => setWanted(location.hash.slice(1));
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  const dropping = useFileDrop((dropped) => {
    show('file');
    file.open(dropped);
  });

  const folderName = source.isDefault ? 'This checkout' : source.name;
  const onDisk = (view: View): View[] => (isFolder ? [view] : []);
  const views: View[] = [
    {
      id: 'overview',
      name: 'Overview',
      hint: 'Tree, table and select',
      content: <Overview show={show} hasDisk={isFolder} />,
    },
    { id: 'million', name: 'A million nodes', hint: 'Generated, all open', content: <MillionView /> },
    ...onDisk({
      id: 'usage',
      name: 'A table',
      hint: 'Disk usage, with totals',
      content: <UsageView name={folderName} />,
    }),
    { id: 'form', name: 'A select', hint: 'Three of them in a form', content: <FormView /> },
    ...onDisk({
      id: 'folder',
      name: folderName,
      hint: 'Every file, read at once',
      content: <FolderView name={folderName} />,
    }),
    ...onDisk({
      id: 'lazy',
      name: 'Lazy loading',
      hint: 'The same folder, in pages',
      content: <LazyView name={folderName} />,
    }),
    { id: 'linked', name: 'Two trees', hint: 'Drag from one to the other', content: <LinkedView /> },
    { id: 'server', name: 'A server', hint: 'Slow, failing and shared', content: <ServerView /> },
    {
      id: 'file',
      name: 'Your file',
      hint: file.unsaved ? 'Has unsaved edits' : 'JSON, CSV or a list of paths',
      content: <FileView file={file} />,
    },
  ];
  // Whoever names a folder or a file has come to see that.
  const first = source.isDefault ? 'overview' : source.kind;
  const current = views.some(({ id }) => id === wanted) ? wanted : first;
  if (!seen.includes(current)) setSeen([...seen, current]);

  return (
    <div className="page">
      <header>
        <h1>react-espalier</h1>
        <nav aria-label="Views">
          {views.map(({ id, name, hint }) => (
            <button key={id} aria-current={id === current ? 'page' : undefined} onClick={() => show(id)}>
              <b>{name}</b> <small>{hint}</small>
            </button>
          ))}
        </nav>
        <KeyLegend />
        <ThemeSwitch />
      </header>
      <main>
        {views
          .filter(({ id }) => seen.includes(id))
          .map(({ id, content }) => (
            <div key={id} className="view" inert={id !== current}>
              {content}
            </div>
          ))}
      </main>
      {dropping && <div className="drop-cover">Drop the file to open it</div>}
    </div>
  );
}

export function App(): ReactElement {
  return (
    <Awaited load={fetchSource} label="Starting…">
      {(source) => <Workspace source={source} />}
    </Awaited>
  );
}
