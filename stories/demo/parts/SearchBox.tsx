import type { KeyboardEvent, ReactElement, Ref, RefObject } from 'react';
import type { SearchResult, SearchStatus, TreeRef } from 'react-espalier';

interface SearchBoxProps<T> {
  ref: Ref<HTMLInputElement>;
  tree: RefObject<TreeRef<T> | null>;
  label: string;
  term: string;
  onTermChange: (term: string) => void;
  result: SearchResult | undefined;
  status: SearchStatus;
}

const UNFINISHED = { searching: 'Searching…', failed: 'Failed' };

function describe({ count, index }: SearchResult): string {
  if (index >= 0) return `${(index + 1).toLocaleString('en')} of ${count.toLocaleString('en')}`;
  return count === 1 ? '1 match' : `${count.toLocaleString('en')} matches`;
}

export function SearchBox<T>({
  ref,
  tree,
  label,
  term,
  onTermChange,
  result,
  status,
}: SearchBoxProps<T>): ReactElement {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'ArrowDown') tree.current?.focus(result?.key ?? undefined);
    else if (event.key !== 'Enter' && event.key !== 'F3') return;
    else if (event.shiftKey) tree.current?.previousMatch();
    else tree.current?.nextMatch();
    event.preventDefault();
  };
  const found = status === 'done' && !!result?.count;
  return (
    <div className="search">
      <input
        ref={ref}
        type="search"
        aria-label={label}
        placeholder={label}
        value={term}
        onChange={({ target }) => onTermChange(target.value)}
        onKeyDown={onKeyDown}
      />
      {term.trim() && (result || status !== 'done') && (
        <>
          <span className="matches">{status === 'done' ? result && describe(result) : UNFINISHED[status]}</span>
          <button
            type="button"
            aria-label="Previous match"
            disabled={!found}
            onClick={() => tree.current?.previousMatch()}
          >
            ↑
          </button>
          <button type="button" aria-label="Next match" disabled={!found} onClick={() => tree.current?.nextMatch()}>
            ↓
          </button>
        </>
      )}
    </div>
  );
}
