import { useEffect, useState } from 'react';
import type { Node } from '../model/index/TreeIndex';
import type { TreeSelectProps } from './types';

const SEARCH_DELAY_MS = 250;

/** The search, from the input to the tree. */
export interface SearchText {
  /** What the input shows. */
  readonly text: string;
  /** What the tree searches for. It is behind `text` during a composition, and until a server may be asked. */
  readonly term: string;
  /** Takes what the input holds. With `composing`, an input method has yet to commit it. */
  type(text: string, composing?: boolean): void;
  /** Ends the wait for a pause in typing. */
  askNow(): void;
}

/** Android's keyboards compose every word, and Korean ones every syllable. Their text is already what the user means. */
const composesFinalText = (text: string): boolean =>
  /\p{sc=Hangul}$/u.test(text) || /Android/.test(navigator.userAgent);

export function useSearchText(props: TreeSelectProps<Node>): SearchText {
  const { searchTerm, onSearch, searchDelay = SEARCH_DELAY_MS } = props;
  const [own, setOwn] = useState('');
  const [composed, setComposed] = useState<string>();
  const [asked, setAsked] = useState('');
  const typed = searchTerm === undefined ? own : String(searchTerm ?? '');
  const waits = props.searchMode === 'server' && searchDelay > 0 && !!typed.trim();
  if (!waits && asked) setAsked('');

  useEffect(() => {
    if (!waits) return undefined;
    const timer = setTimeout(setAsked, searchDelay, typed);
    return () => clearTimeout(timer);
  }, [waits, typed, searchDelay]);

  return {
    text: composed ?? typed,
    term: waits ? asked : typed,
    type(text, composing) {
      const holds = composing && !composesFinalText(text);
      setComposed(holds ? text : undefined);
      if (holds || text === typed) return;
      setOwn(text);
      onSearch?.(text);
    },
    askNow: () => setAsked(typed),
  };
}
