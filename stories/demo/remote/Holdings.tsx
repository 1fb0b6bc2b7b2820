import type { ReactElement } from 'react';
import type { Reading } from './useReading';

function Verdict({ pending, differences: [first, ...more] }: Reading): ReactElement {
  const waiting = `Waiting for ${pending} ${pending === 1 ? 'answer' : 'answers'}…`;
  const differing = `The tree differs. ${first}${more.length ? ` Other differences: ${more.length}.` : ''}`;
  return (
    <p className={`verdict ${pending ? 'busy' : first ? 'problem' : 'note'}`}>
      {pending ? waiting : first ? differing : 'The tree agrees with the server.'}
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
