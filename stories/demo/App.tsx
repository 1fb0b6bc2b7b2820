import { type ReactElement, useState } from 'react';
import { fetchFile, fetchSource, type Source } from './api';
import { Awaited } from './parts/Awaited';
import { KeyLegend } from './parts/KeyLegend';
import { ThemeSwitch } from './parts/ThemeSwitch';
import { useFileDrop } from './parts/useFileDrop';
import { FileView } from './views/FileView';
import { FormView } from './views/FormView';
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
  // The server's view is the only one that outlasts a reload, so it alone has an address.
  const [current, setCurrent] = useState(location.hash === '#server' ? 'server' : isFolder ? 'folder' : 'file');
  // A view stays mounted once it has been seen, and so keeps its edits and their history.
  const [seen, setSeen] = useState([current]);
  const show = (id: string): void => {
    setCurrent(id);
    history.replaceState(null, '', id === 'server' ? '#server' : location.pathname);
    setSeen((ids) => (ids.includes(id) ? ids : [...ids, id]));
  };
  const dropping = useFileDrop((dropped) => {
    show('file');
    file.open(dropped);
  });

  const folderName = source.isDefault ? 'This checkout' : source.name;
  const diskViews: View[] = [
    { id: 'folder', name: folderName, hint: 'Every file, read at once', content: <FolderView name={folderName} /> },
    { id: 'usage', name: 'Disk usage', hint: 'A table with totals', content: <UsageView name={folderName} /> },
    { id: 'lazy', name: 'Lazy loading', hint: 'The same folder, in pages', content: <LazyView name={folderName} /> },
  ];
  const views: View[] = [
    ...(isFolder ? diskViews : []),
    { id: 'million', name: 'A million nodes', hint: 'Generated, all open', content: <MillionView /> },
    { id: 'linked', name: 'Two trees', hint: 'Drag from one to the other', content: <LinkedView /> },
    { id: 'form', name: 'A form', hint: 'Trees as fields', content: <FormView /> },
    { id: 'server', name: 'A server', hint: 'Slow, failing and shared', content: <ServerView /> },
    {
      id: 'file',
      name: 'Your file',
      hint: file.unsaved ? 'Has unsaved edits' : 'JSON, CSV or a list of paths',
      content: <FileView file={file} />,
    },
  ];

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
