import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { applyChange, type Change } from 'react-espalier/data';
import { checkSize, FileError, type FileNode, type Guess, type OpenedFile, openFile } from '../files';
import { afterPaint } from '../parts/afterPaint';
import { download } from '../parts/download';

export interface FileSource {
  name: string;
  read: () => Promise<Uint8Array>;
}

/** One attempt to read a file as a tree. */
interface Attempt {
  /** Tells one attempt from the next. */
  serial: number;
  source: FileSource;
  corrections: Partial<Guess>;
  guess: Partial<Guess>;
  columns: string[];
  opened?: OpenedFile;
  problem?: string;
}

export interface FileSession {
  attempt: Attempt | undefined;
  /** The name of the file that is being read. */
  reading: string | undefined;
  /** The file's nodes, with the edits. */
  nodes: FileNode[] | undefined;
  unsaved: boolean;
  /** How the last save went. */
  saved: { text: string; failed?: boolean } | undefined;
  open: (file: File) => void;
  correct: (corrections: Partial<Guess>) => void;
  /** Throws if the file could not hold the result of a change. */
  check: (change: Change<FileNode>) => void;
  edit: (nodes: FileNode[]) => void;
  save: () => void;
}

function sourceOf(file: File): FileSource {
  // A browser refuses to read a file again once it has changed on the disk.
  let bytes: Uint8Array | undefined;
  return {
    name: file.name,
    async read() {
      checkSize(file.size);
      const buffer = async (): Promise<ArrayBuffer> =>
        file.arrayBuffer().catch(() => {
          throw new FileError('The browser could not read it. To show a folder, run: npm start -- FOLDER');
        });
      return (bytes ??= new Uint8Array(await buffer()));
    },
  };
}

async function read(source: FileSource, corrections: Partial<Guess>): Promise<Omit<Attempt, 'serial'>> {
  try {
    // Parsing holds the page, so the busy state must be on screen first.
    const [bytes] = await Promise.all([source.read(), afterPaint()]);
    const opened = openFile(source.name, bytes, corrections);
    return { source, corrections, opened, guess: opened.guess, columns: opened.columns };
  } catch (error) {
    const { guess, columns } = error instanceof FileError ? error : { guess: {}, columns: [] };
    return { source, corrections, guess, columns, problem: messageOf(error) };
  }
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** The user's file: opening it, correcting the guess, and saving. Nothing drops unsaved edits without asking. */
export function useOpenedFile(given: FileSource | undefined): FileSession {
  const [attempt, setAttempt] = useState<Attempt>();
  const [reading, setReading] = useState<string>();
  const [edited, setEdited] = useState<FileNode[]>();
  const [unsaved, setUnsaved] = useState(false);
  const [saved, setSaved] = useState<FileSession['saved']>();
  const latest = useRef(0);

  async function start(source: FileSource, corrections: Partial<Guess>): Promise<void> {
    if (unsaved && !confirm(`${attempt?.source.name} has edits that are not saved. Discard them?`)) return;
    const dropsSaved = edited && !unsaved && source === attempt?.source;
    if (
      dropsSaved &&
      !confirm(`This reads ${source.name} as it was before your edits, which stay in the saved copy. Go on?`)
    )
      return;
    const serial = ++latest.current;
    setReading(source.name);
    const outcome = await read(source, corrections);
    if (serial !== latest.current) return;
    setAttempt({ ...outcome, serial });
    setReading(undefined);
    setEdited(undefined);
    setUnsaved(false);
    setSaved(undefined);
  }

  const openGiven = useEffectEvent(() => given && start(given, {}));
  useEffect(() => void openGiven(), []);

  useEffect(() => {
    if (!unsaved) return undefined;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [unsaved]);

  const nodes = edited ?? attempt?.opened?.nodes;
  return {
    attempt,
    nodes,
    reading,
    unsaved,
    saved,
    open: (file) => void start(sourceOf(file), {}),
    correct: (corrections) => void (attempt && start(attempt.source, corrections)),
    check(change) {
      const problem = nodes && attempt?.opened?.problemWith?.(applyChange(nodes, change));
      if (problem) throw new FileError(problem);
    },
    edit(next) {
      setEdited(next);
      setUnsaved(true);
      setSaved(undefined);
    },
    save() {
      if (!attempt?.opened) return;
      try {
        const { name, type, bytes, notes } = attempt.opened.save(edited ?? attempt.opened.nodes);
        download(name, new Blob([bytes], { type }));
        setUnsaved(false);
        setSaved({ text: [`Saved ${name} to your downloads.`, ...notes].join(' ') });
      } catch (error) {
        setSaved({ text: `Not saved. ${messageOf(error)}`, failed: true });
      }
    },
  };
}
