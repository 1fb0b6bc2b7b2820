import type { ReactElement } from 'react';
import type { Settings } from './Server';

export interface Options extends Settings {
  optimistic: boolean;
}

export const DEFAULT_OPTIONS: Options = {
  delay: 300,
  refusesEdits: false,
  failsLoads: false,
  restoresByKey: false,
  optimistic: false,
};

const DELAYS = [0, 300, 1500, 5000];
const SWITCHES = [
  ['refusesEdits', 'Refuses edits'],
  ['failsLoads', 'Fails loads'],
  ['restoresByKey', 'Restores by key'],
  ['optimistic', 'Optimistic tree'],
] as const;

interface ControlsProps {
  options: Options;
  onChange: (options: Options) => void;
  onReload: () => void;
}

export function Controls({ options, onChange, onReload }: ControlsProps): ReactElement {
  return (
    <div className="buttons" role="group" aria-label="The server">
      <b>The server</b>
      <select
        aria-label="Delay"
        value={options.delay}
        onChange={({ target }) => onChange({ ...options, delay: Number(target.value) })}
      >
        {DELAYS.map((delay) => (
          <option key={delay} value={delay}>
            Answers {delay ? `in ${delay / 1000} s` : 'at once'}
          </option>
        ))}
      </select>
      {SWITCHES.map(([name, label]) => (
        <label key={name}>
          <input
            type="checkbox"
            checked={options[name]}
            onChange={({ target }) => onChange({ ...options, [name]: target.checked })}
          />
          {label}
        </label>
      ))}
      <button onClick={onReload}>Load again</button>
    </div>
  );
}
