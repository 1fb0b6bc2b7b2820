import { type ReactElement, useState } from 'react';

const RULES = [
  [
    'An edit acts on what you were looking at',
    'Slow the server. Open Inbox, click Notes, press ↓ and Delete, and click Report. Only Junk goes.',
  ],
  [
    'Nothing is lost between two trees',
    'Drag the unopened Projects to Drawer, or cut and paste it. It arrives whole. Undo in either tree takes it back.',
  ],
  [
    'Undo takes back your own edit, whole',
    'Rename Notes, let someone else rename it, and undo. Or delete the unopened Admin and undo, with and without "Restores by key".',
  ],
  [
    'The tree and the server agree',
    'Slow the server and open Inbox. While it loads, let someone else rename, move or delete a node. Edit while it refuses.',
  ],
  [
    'What is stored or submitted is what the boxes show',
    'Open, check and close Admin, and reload the page. Uncheck it and reload again. It stays unchecked, and the form is empty.',
  ],
  [
    'Late work never takes the view from you',
    'Slow the server, choose Invoice 55 and press "Reveal it". The way opens as it loads. Click a row meanwhile, and the view stays.',
  ],
  [
    'An edit that cannot be made says why',
    'Cut Projects and paste it into Garden. Or let loads fail, and move the unopened Admin to Drawer. Nothing changes.',
  ],
];

/** What the tree promises about edits, each with a way to try it. */
export function Rules(): ReactElement {
  const [current, setCurrent] = useState(0);
  return (
    <div className="buttons rules">
      <b>Try a rule</b>
      <select aria-label="Rule" value={current} onChange={({ target }) => setCurrent(Number(target.value))}>
        {RULES.map(([rule], i) => (
          <option key={rule} value={i}>
            {i + 1}. {rule}
          </option>
        ))}
      </select>
      <p aria-live="polite">{RULES[current][1]}</p>
    </div>
  );
}
