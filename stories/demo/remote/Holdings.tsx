import type { ReactElement } from 'react';
import type { Reading } from './useReading';

function Verdict({ pending, differences }: Reading): ReactElement {
  if (pending) return <p className="verdict busy">Waiting for {pending === 1 ? 'an answer' : `${pending} answers`}…</p>;
  if (!differences) return <p className="verdict">They are compared when the search ends.</p>;
  const [first, ...more] = differences;
  if (!first) return <p className="verdict note">The tree agrees with the server.</p>;
  return (
    <p className="verdict problem">
      The tree differs. {first} {more.length > 0 && `Other differences: ${more.length}.`}
    </p>
  );
}

/** What the server holds, whether the tree agrees, and what the tree's form would submit. */
export function Holdings({ reading }: { reading: Reading }): ReactElement {
  const { outline, submitted } = reading;
  return (
    <div className="holdings">
      <h3>The server holds {outline.length} nodes</h3>
      <Verdict {...reading} />
      <ul className="outline" aria-label="The server's nodes" tabIndex={0}>
        {outline.map(({ key, title, isLeaf, path }) => (
          <li key={key} aria-level={path.length} style={{ paddingInlineStart: `${path.length - 1}em` }}>
            {isLeaf ? title : <b>{title}</b>}
          </li>
        ))}
      </ul>
      <h3>A form would submit</h3>
      <p className="submitted" role="group" aria-label="The submitted keys" tabIndex={0}>
        {submitted.join(', ') || 'Nothing'}
      </p>
    </div>
  );
}
