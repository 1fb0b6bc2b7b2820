// Orca says neither that a tree's row is checked, selected or disabled, nor that it has just been checked. It does say
// a row's description, and each change to it. Other screen readers say these states, and would say them twice.
import { useSyncExternalStore } from 'react';
import type { Props } from '../core/state/props';
import type { StateMessages } from '../types/stateMessages';
import type { RowFacts } from './RowFacts';

const ENGLISH: StateMessages = {
  checked: 'checked',
  unchecked: 'not checked',
  halfChecked: 'partly checked',
  selected: 'selected',
  disabled: 'unavailable',
};

/** Browsers on Linux and BSD name X11, also under Wayland. So does ChromeOS, which has a screen reader of its own. */
const mayHaveOrca = (): boolean => /X11(?!.*CrOS)/.test(navigator.userAgent);

const subscribe = () => (): void => {};

/** Do rows need their states in words? A server cannot know, so they get them after hydration. */
export const useSpokenStates = (): boolean => useSyncExternalStore(subscribe, mayHaveOrca, () => false);

/** A row's states in words, and then the node's own description. */
export function spokenState({ messages, multiple }: Props, row: RowFacts): string | undefined {
  const names: (keyof StateMessages | false | undefined)[] = [
    row.checkbox && (row.checked ? 'checked' : row.halfChecked ? 'halfChecked' : 'unchecked'),
    multiple && row.selected && 'selected',
    row.disabled && 'disabled',
  ];
  const words = names.map((name) => name && (messages?.[name] ?? ENGLISH[name]));
  return [...words, row.attributes?.['aria-description']].filter(Boolean).join(', ') || undefined;
}
