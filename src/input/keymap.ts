import type { KeyInput } from '../types/ref';

/** The part of a keyboard event that names a chord. */
export type Press = Omit<KeyInput, 'preventDefault'>;

/** Left and right are for left-to-right text. Moves also answer with Shift or Mod held, which choose how they select. */
export const DEFAULT_KEYMAP = {
  ArrowDown: 'next',
  ArrowUp: 'previous',
  ArrowRight: 'expand',
  ArrowLeft: 'collapse',
  Home: 'first',
  End: 'last',
  PageDown: 'pageDown',
  PageUp: 'pageUp',
  '*': 'expandSiblings',
  Space: 'toggle',
  Enter: 'activate',
  Escape: 'cancel',
  'Mod+A': 'selectAll',
  F2: 'rename',
  Insert: 'create',
  'Mod+Enter': 'create',
  Delete: 'delete',
  'Mod+Backspace': 'delete',
  'Mod+X': 'cut',
  'Mod+C': 'copy',
  'Mod+V': 'paste',
  'Mod+Z': 'undo',
  'Mod+Shift+Z': 'redo',
  'Mod+Y': 'redo',
  ContextMenu: 'contextMenu',
  'Shift+F10': 'contextMenu',
  'Mod+Shift+F10': 'backgroundMenu',
  'Mod+Shift+D': 'drag',
  F3: 'nextMatch',
  'Shift+F3': 'previousMatch',
} as const;

/** The names of the key codes from 32 on, for events that have no `key`. */
const CODED = 'Space PageUp PageDown End Home ArrowLeft ArrowUp ArrowRight ArrowDown'.split(' ');

/** The key's name, from whichever field the event has. */
export function keyNameOf({ key, code, which, keyCode, ctrlKey, metaKey }: Press): string {
  if (key === ' ') return 'Space';
  // Ctrl+C is on the same key under a Cyrillic or Greek layout.
  if ((ctrlKey || metaKey) && key && key > '~' && code?.startsWith('Key')) return code.slice(3);
  if (key && key !== 'Unidentified') return key;
  const number = which || keyCode || 0;
  return CODED[number - 32] ?? { 13: 'Enter', 27: 'Escape' }[number] ?? '';
}

/** Does a press type a character? Option on a Mac and AltGr, which Windows reports as Ctrl+Alt, type some. */
export function isTyping({ key = '', ctrlKey, metaKey, altKey }: Press, onApple: boolean): boolean {
  if (metaKey || [...key].length !== 1) return false;
  if (!altKey) return !ctrlKey;
  // Elsewhere, Alt with a letter of the keyboard's own script is a shortcut of the browser's.
  return !/[a-z\d\s]/i.test(key) && (onApple ? !ctrlKey : ctrlKey || /\p{sc=Latin}/u.test(key));
}

function isChord(chord: string, name: string, press: Press): boolean {
  const parts = chord.toLowerCase().split(/\+(?!$)/);
  const has = (...names: string[]): boolean => names.some((each) => parts.includes(each));
  if ((parts.at(-1) === ' ' ? 'space' : parts.at(-1)) !== name.toLowerCase()) return false;
  // Whether a symbol needs Shift depends on the layout.
  const isSymbol = name.length === 1 && name.toLowerCase() === name.toUpperCase();
  const shift = has('shift') === !!press.shiftKey || (isSymbol && !has('shift'));
  const command = has('mod')
    ? !!(press.ctrlKey || press.metaKey)
    : has('ctrl', 'control') === !!press.ctrlKey && has('meta', 'cmd') === !!press.metaKey;
  return shift && command && has('alt', 'option') === !!press.altKey;
}

/** What a map has for a press; `undefined` if it has no such chord. */
export function lookUp<V>(map: Readonly<Record<string, V>>, name: string, press: Press): V | undefined {
  const chord = Object.keys(map).find((each) => isChord(each, name, press));
  return chord === undefined ? undefined : map[chord];
}
