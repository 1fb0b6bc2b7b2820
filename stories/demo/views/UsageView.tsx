import { type CSSProperties, type ReactElement, type RefObject, useCallback, useMemo, useRef, useState } from 'react';
import { walk } from 'react-espalier/data';
import type { TreeColumn, TreeTableRef } from 'react-espalier/table';
import { Button } from '../../screens/controls';
import type { DiskNode, Folder } from '../api';
import type { FileNode } from '../files';
import { Awaited } from '../parts/Awaited';
import { download } from '../parts/download';
import { Explorer } from '../parts/Explorer';
import { Heading } from '../parts/Heading';
import { readFolder } from './treeViews';

type Measured = FileNode & Pick<DiskNode, 'size' | 'modified'>;

const UNITS = ['B', 'kB', 'MB', 'GB', 'TB'];
const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function sizeText(bytes: number): string {
  const step = Math.min(UNITS.length - 1, Math.floor((String(bytes).length - 1) / 3));
  const digits = step ? 1 : 0;
  return `${(bytes / 1000 ** step).toLocaleString(undefined, { minimumFractionDigits: digits, maximumFractionDigits: digits })} ${UNITS[step]}`;
}

const extensionOf = ({ title, isLeaf }: Measured): string | undefined =>
  isLeaf ? /.\.([^.]+)$/.exec(title)?.[1].toLowerCase() : undefined;

function columnsFor(nodes: DiskNode[]): TreeColumn<Measured>[] {
  let all = 0;
  walk(nodes, ({ size = 0 }) => void (all += size));
  const percent = (share: number): string => `${share.toFixed(1)}%`;
  return [
    { key: 'title', header: 'Name', minWidth: 210, filter: 'text' },
    {
      key: 'size',
      header: 'Size',
      label: 'Size in bytes',
      width: 150,
      align: 'end',
      total: 'sum',
      filter: 'number',
      format: sizeText,
    },
    {
      key: 'share',
      header: 'Share',
      width: 170,
      value: ({ size }) => size && (100 * size) / all,
      total: 'sum',
      format: percent,
      render: ({ value = 0 }) => (
        <span className="share" style={{ '--share': percent(value) } as CSSProperties}>
          <i />
          <span>{percent(value)}</span>
        </span>
      ),
    },
    {
      key: 'files',
      header: 'Files',
      width: 90,
      align: 'end',
      value: ({ isLeaf }) => Number(isLeaf),
      total: 'sum',
      format: (count, { isLeaf }) => (isLeaf ? '' : count.toLocaleString()),
    },
    { key: 'type', header: 'Type', width: 100, value: extensionOf, filter: 'set' },
    {
      key: 'modified',
      header: 'Modified',
      width: 200,
      total: 'max',
      filter: 'date',
      format: (time) => TIME.format(time),
    },
  ];
}

interface UsageProps extends Folder {
  gap?: string;
  ref: RefObject<TreeTableRef<FileNode> | null>;
}

function Usage({ nodes, count, gap, ref }: UsageProps): ReactElement {
  const columns = useMemo(() => columnsFor(nodes) as TreeColumn<FileNode>[], [nodes]);
  return (
    <>
      {gap && <p className="problem">{gap} The totals lack what is not listed.</p>}
      <Explorer
        ref={ref}
        label="Disk usage"
        count={count}
        treeData={nodes}
        defaultCheckable={false}
        table={{ columns, defaultSort: [{ key: 'size', direction: 'desc' }], footer: true }}
      />
    </>
  );
}

export function UsageView({ name }: { name: string }): ReactElement {
  const ref = useRef<TreeTableRef<FileNode>>(null);
  const [isRead, setIsRead] = useState(false);
  const readMeasured = useCallback(async (signal: AbortSignal) => {
    const folder = await readFolder(signal, true);
    setIsRead(true);
    return folder;
  }, []);
  const save = (): void => {
    const csv = ref.current?.toCsv({ level: 'Level', footer: true });
    // With the byte order mark, Excel reads it as UTF-8.
    if (csv) download('disk-usage.csv', new Blob(['\ufeff', csv], { type: 'text/csv' }));
  };
  return (
    <>
      <Heading
        title={`${name}, by size`}
        actions={
          <div className="buttons">
            <Button disabled={!isRead} onClick={save}>
              Save as CSV
            </Button>
          </div>
        }
      >
        A folder shows the total of its files, and the date of its newest. Both follow the filters and the search.
      </Heading>
      <Awaited load={readMeasured} label="Measuring the folder…">
        {(folder) => <Usage {...folder} ref={ref} />}
      </Awaited>
    </>
  );
}
