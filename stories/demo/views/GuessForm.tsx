import { type FormEvent, type ReactElement, useState } from 'react';
import { DELIMITER_NAMES, ENCODINGS, FORMAT_NAMES, type Guess, LINK_NAMES, SEPARATOR_NAMES } from '../files';

interface GuessFormProps {
  guess: Partial<Guess>;
  columns: string[];
  corrections: Partial<Guess>;
  onSubmit: (corrections: Partial<Guess>) => void;
}

type Choices = [value: string, name: string][];

/** Lets the user overrule any part of the guess. What they leave alone is guessed again. */
export function GuessForm({ guess, columns, corrections, onSubmit }: GuessFormProps): ReactElement {
  const [changes, setChanges] = useState<Partial<Guess>>({});
  const shown = { ...guess, ...corrections, ...changes };

  const submit = (event: FormEvent): void => {
    event.preventDefault();
    // Another layout gives other columns, so earlier choices among them no longer hold.
    const { format, encoding, delimiter, headerRow } = corrections;
    const relaid = ['format', 'encoding', 'delimiter', 'headerRow', 'links'].some((part) => part in changes);
    onSubmit({ ...(relaid ? { format, encoding, delimiter, headerRow } : corrections), ...changes });
  };
  const choice = (part: keyof Guess, label: string, choices: Choices, optional = false): ReactElement => (
    <label>
      {label}
      <select
        value={shown[part] ?? ''}
        onChange={({ target }) => setChanges({ ...changes, [part]: target.value || null })}
      >
        <option value="" disabled={!optional}>
          {optional ? 'None' : 'Choose…'}
        </option>
        {choices.map(([value, name]) => (
          <option key={value} value={value}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
  const named = (values: readonly string[]): Choices => values.map((value) => [value, value]);
  const column = (part: keyof Guess, label: string, optional?: boolean): ReactElement | false =>
    columns.length > 0 && choice(part, label, named(columns), optional);
  const links = shown.format === guess.format && guess.links ? shown.links : undefined;
  const isTable = links === 'parent';
  const levels = shown.levels ?? [];
  const toggleLevel = (name: string): void =>
    setChanges({
      ...changes,
      levels: levels.includes(name) ? levels.filter((each) => each !== name) : [...levels, name],
    });
  const isNested = guess.format === 'nested-json';

  return (
    <form className="guess" aria-label="How the file is read" onSubmit={submit}>
      {choice('format', 'Format', Object.entries(FORMAT_NAMES))}
      {choice('encoding', 'Encoding', named(ENCODINGS))}
      {shown.format === 'csv' && choice('delimiter', 'Between cells', Object.entries(DELIMITER_NAMES))}
      {shown.format === 'csv' && (
        <label>
          Header row (0: none)
          <input
            type="number"
            min={0}
            defaultValue={shown.headerRow}
            onChange={({ target }) =>
              setChanges({ ...changes, headerRow: target.value ? target.valueAsNumber : undefined })
            }
          />
        </label>
      )}
      {links && choice('links', 'Hierarchy', Object.entries(LINK_NAMES))}
      {(links === 'path' || links === 'depth') && column('path', links === 'path' ? 'Path or code' : 'Depth')}
      {(links === 'path' || shown.format === 'paths') &&
        choice('separator', 'Between names', Object.entries(SEPARATOR_NAMES))}
      {links === 'levels' && (
        <fieldset>
          <legend>Levels, in the order in which you check them: {levels.join(' > ')}</legend>
          {columns.map((name) => (
            <label key={name}>
              <input type="checkbox" checked={levels.includes(name)} onChange={() => toggleLevel(name)} /> {name}
            </label>
          ))}
        </fieldset>
      )}
      {(isTable || isNested) && column('id', 'Id', isNested)}
      {isTable && column('parent', 'Parent')}
      {isNested && column('children', 'Children')}
      {(isNested || (links && links !== 'levels')) && column('title', 'Title', links === 'path')}
      {isTable && column('order', 'Order', true)}
      <button>Read again</button>
    </form>
  );
}
