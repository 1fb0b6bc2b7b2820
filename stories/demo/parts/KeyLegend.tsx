import type { ReactElement } from 'react';

export const MOD = /Mac|iPhone|iPad/.test(navigator.userAgent) ? '⌘' : 'Ctrl';

const HAS_ROOM = matchMedia('(height >= 900px)').matches;

const KEYS = [
  ['Move, open, close', '↑ ↓ → ←'],
  ['Select or check', 'Space'],
  ['Rename', 'F2'],
  ['New', `${MOD} Enter`],
  ['Delete', 'Delete'],
  ['Cut, copy, paste', `${MOD} X C V`],
  ['Undo, redo', `${MOD} Z Y`],
  ['Drag', `${MOD} Shift D`],
  ['Menu', 'Shift F10'],
  ['Search', `${MOD} F`],
  ['Next match', 'F3'],
];

export function KeyLegend(): ReactElement {
  return (
    <details className="legend" open={HAS_ROOM}>
      <summary>Keys</summary>
      <dl>
        {KEYS.map(([action, keys]) => (
          <div key={action}>
            <dt>{action}</dt>
            <dd>
              {keys.split(' ').map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
