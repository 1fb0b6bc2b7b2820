import { createRoot } from 'react-dom/client';
import { fetchFile, fetchFolder, fetchSource } from './api';
import { openFile } from './files';

async function summary(): Promise<string> {
  const { kind, name } = await fetchSource();
  const { count } = kind === 'file' ? openFile(name, await fetchFile()) : await fetchFolder();
  return `${name}: ${count.toLocaleString()} nodes`;
}

const text = await summary().catch((error: Error) => error.message);
createRoot(document.getElementById('root')!).render(<p>{text}</p>);
