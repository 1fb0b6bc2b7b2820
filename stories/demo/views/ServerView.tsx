import { type ReactElement, useRef, useState } from 'react';
import type { TreeError, TreeRef, TreeState } from 'react-espalier';
import type { FileNode } from '../files';
import { Explorer, FILES_AND_FOLDERS } from '../parts/Explorer';
import { Heading } from '../parts/Heading';
import { Controls, DEFAULT_OPTIONS, type Options } from '../remote/Controls';
import { LOCAL_ENTRIES } from '../remote/entries';
import { Holdings } from '../remote/Holdings';
import { Rules } from '../remote/Rules';
import { PAGE_SIZE, Server } from '../remote/Server';
import { SomeoneElse } from '../remote/SomeoneElse';
import { forgetAll, keeper, kept } from '../remote/storage';
import { FIELD_NAME, useReading } from '../remote/useReading';
import '../remote/remote.css';

function Workbench(): ReactElement {
  const [options, setOptions] = useState(() => ({ ...DEFAULT_OPTIONS, ...kept<Options>('options') }));
  const [keep] = useState(keeper);
  const [server] = useState(() => new Server(options));
  const [saved] = useState(() => ({ state: kept<TreeState>('state'), local: kept<FileNode[]>('local') }));
  const [error, setError] = useState<TreeError>();
  const tree = useRef<TreeRef<FileNode>>(null);
  const form = useRef<HTMLFormElement>(null);
  const reading = useReading(server, tree, form);

  const configure = (next: Options): void => {
    setOptions(next);
    server.configure(next);
    keep('options', next);
  };
  const shared = { kinds: FILES_AND_FOLDERS, dragGroup: 'server', onError: setError };

  return (
    <>
      <div className="controls">
        <Rules />
        <Controls options={options} onChange={configure} onReload={() => tree.current?.reload()} />
        <SomeoneElse
          server={server}
          tree={tree}
          outline={reading?.outline ?? []}
          isSearching={!!reading && !reading.differences}
        />
      </div>
      <div className="pair bench">
        <form ref={form} onSubmit={(event) => event.preventDefault()}>
          <Explorer
            {...shared}
            ref={tree}
            label="On the server"
            loadChildren={server.load}
            searchMode="server"
            beforeChange={server.save}
            optimistic={options.optimistic}
            restoresByKey={options.restoresByKey}
            defaultCheckable
            name={FIELD_NAME}
            defaultState={saved.state}
            onStateChange={(state) => keep('state', state)}
          />
        </form>
        <Explorer
          {...shared}
          label="In this page"
          defaultTreeData={saved.local ?? LOCAL_ENTRIES}
          defaultExpandAll
          onTreeDataChange={(nodes) => keep('local', nodes)}
        />
        <div className="readings">
          {reading && <Holdings reading={reading} />}
          <h3>The last error</h3>
          <p className="last-error">{error ? `${error.code}: ${error.message}` : 'None'}</p>
        </div>
      </div>
    </>
  );
}

export function ServerView(): ReactElement {
  const [attempt, setAttempt] = useState(0);
  const startOver = (): void => {
    forgetAll();
    setAttempt(attempt + 1);
  };
  const actions = (
    <div className="buttons">
      <button onClick={startOver}>Start over</button>
    </div>
  );
  return (
    <>
      <Heading title="A server" actions={actions}>
        The first tree loads {PAGE_SIZE} nodes at a time from a simulated server, and saves there. The second is local.
      </Heading>
      <Workbench key={attempt} />
    </>
  );
}
