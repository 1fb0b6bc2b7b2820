import { type FormEvent, type ReactElement, useMemo, useRef, useState } from 'react';
import Tree, { type Key, type TreeRef } from 'react-espalier';
import { findNode, fuzzyMatch, rollup } from 'react-espalier/data';
import { type Metric, metrics } from '../samples/metrics';
import './picker.css';

export interface MetricPickerProps {
  limit: number;
  leavesOnly: boolean;
  hasPro: boolean;
}

const matches = (node: Metric, term: string): ReturnType<typeof fuzzyMatch> => fuzzyMatch(node.title, term);

export function MetricPicker({ limit, leavesOnly, hasPro }: MetricPickerProps): ReactElement {
  const tree = useRef<TreeRef<Metric>>(null);
  const [chosen, setChosen] = useState<Key[]>(['revenue', 'churn', 'error-rate']);
  const [term, setTerm] = useState('');
  const [sent, setSent] = useState('');
  const chosenIn = useMemo(
    () =>
      rollup<Metric, number>((node, counts) => counts.reduce((sum, n) => sum + n, Number(chosen.includes(node.key)))),
    [chosen],
  );

  function choose(keys: Key[]): void {
    setChosen(keys);
    setSent('');
  }

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    setSent(`Saved: ${new FormData(event.currentTarget).getAll('metric').join(', ') || 'nothing'}`);
  }

  return (
    <form className="picker" onSubmit={submit}>
      <header>
        <h2 id="metrics">Metrics on the dashboard</h2>
        <span id="metrics-count" data-full={chosen.length >= limit || undefined}>
          {chosen.length} of {limit}
        </span>
      </header>
      <input
        type="search"
        aria-label="Find a metric"
        placeholder="Find a metric"
        value={term}
        onChange={(event) => setTerm(event.target.value)}
        // Enter in a form's field would submit the form.
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      <Tree
        ref={tree}
        aria-labelledby="metrics"
        aria-describedby="metrics-count"
        name="metric"
        treeData={metrics}
        defaultExpandedKeys={['sales', 'storefront']}
        height="fill"
        blockNode
        ellipsis
        showIcon={false}
        selectable={false}
        checkable
        checkStrategy="leaf"
        checkedKeys={chosen}
        onCheck={choose}
        maxChecked={limit}
        leavesOnly={leavesOnly}
        isDisabled={(node) => !!node.pro && !hasPro}
        isSection={(node) => node.kind === 'section'}
        searchTerm={term}
        searchMatch={matches}
        empty="No metric matches."
        endRender={({ node, state }) => {
          if (state.leaf) return state.disabled ? <span className="picker-plan">Pro</span> : <small>{node.unit}</small>;
          const count = node.kind === 'group' && !state.expanded ? chosenIn(node) : 0;
          return count > 0 && <span className="picker-count">{count} chosen</span>;
        }}
      />
      <ul aria-label="Chosen metrics">
        {chosen.map((key) => {
          const title = findNode(metrics, key)?.title;
          return (
            <li key={key}>
              <span>{title}</span>
              <button
                type="button"
                aria-label={`Remove ${title}`}
                onClick={() => {
                  // This button is about to go, and the focus would go with it.
                  tree.current?.focus();
                  choose(chosen.filter((each) => each !== key));
                }}
              >
                ×
              </button>
            </li>
          );
        })}
      </ul>
      <footer>
        <output>{sent}</output>
        <button type="button" onClick={() => choose([])}>
          Clear
        </button>
        <button type="submit">Save</button>
      </footer>
    </form>
  );
}
