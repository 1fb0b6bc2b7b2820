import { type ReactElement, useMemo, useRef, useState } from 'react';
import { Busy } from '../parts/Awaited';
import { Explorer, FILES_AND_FOLDERS, PLAIN_NODES } from '../parts/Explorer';
import { Heading } from '../parts/Heading';
import { fileColumns } from './fileColumns';
import { GuessForm } from './GuessForm';
import type { FileSession } from './useOpenedFile';

export function FileView({ file }: { file: FileSession }): ReactElement {
  const { attempt, reading, saved } = file;
  const opened = attempt?.opened;
  const picker = useRef<HTMLInputElement>(null);
  const [correcting, setCorrecting] = useState(false);
  const [asTable, setAsTable] = useState(false);
  const table = useMemo(() => {
    const columns = asTable && opened?.table && fileColumns(opened.nodes, opened.table);
    return columns ? { columns, footer: columns.some(({ total }) => total) } : undefined;
  }, [opened, asTable]);

  const actions = (
    <div className="buttons">
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) file.open(target.files[0]);
          // Otherwise choosing the same file again would fire nothing.
          target.value = '';
        }}
      />
      {opened?.table && (
        <button onClick={() => setAsTable(!asTable)}>{asTable ? 'Show as a tree' : 'Show as a table'}</button>
      )}
      <button className={opened ? undefined : 'primary'} onClick={() => picker.current?.click()}>
        Open a file…
      </button>
      {opened && (
        <button className="primary" disabled={!!reading} onClick={file.save}>
          Save a copy
        </button>
      )}
    </div>
  );

  return (
    <>
      <Heading title={attempt?.source.name ?? 'Your file'} actions={actions}>
        Edits never touch the file on the disk. Saving downloads a copy, in the same shape where that can hold it.
      </Heading>
      {reading && <Busy label={`Reading ${reading}…`} />}
      {!attempt && !reading && (
        <div className="invitation">
          <b>Drop a file anywhere on this page</b>
          <p>
            JSON, CSV, an outline, bookmarks, a list of paths, or what tree, find, du or ls -R print. It stays in your
            browser.
          </p>
        </div>
      )}
      {attempt?.problem && (
        <p className="problem" role="alert">
          {attempt.problem}
        </p>
      )}
      {opened && (
        <p className="note">
          <span role="status">{[opened.description, ...opened.notes].join(' ')}</span>
          <button aria-expanded={correcting} onClick={() => setCorrecting(!correcting)}>
            Correct this
          </button>
        </p>
      )}
      {attempt && (correcting || !opened) && (
        <GuessForm key={`form ${attempt.serial}`} {...attempt} onSubmit={file.correct} />
      )}
      {opened && (
        <Explorer
          key={`${attempt.serial} ${!table}`}
          table={table}
          label={opened.name}
          count={file.nodes === opened.nodes ? opened.count : undefined}
          kinds={opened.nodes[0]?.isLeaf !== undefined && opened.problemWith ? FILES_AND_FOLDERS : PLAIN_NODES}
          defaultTreeData={file.nodes}
          defaultExpandDepth={2}
          disabled={!!reading}
          endRender={({ node }) => node.detail && <small className="detail">{node.detail}</small>}
          beforeChange={file.check}
          // The tree shows why it refused an edit, so the console need not.
          onError={() => {}}
          onTreeDataChange={file.edit}
        />
      )}
      {saved && (
        <p className={saved.failed ? 'problem outcome' : 'note outcome'} role={saved.failed ? 'alert' : 'status'}>
          {saved.text}
        </p>
      )}
    </>
  );
}
