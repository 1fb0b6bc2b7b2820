import type { TreeMessages } from '../../types/messages';
import type { Props } from './props';

const titleOrCount = (count: number, title: string): string => (count === 1 ? title : `${count} items`);

const ENGLISH: TreeMessages = {
  loading: 'Loading…',
  loadFailed: 'Could not load.',
  retry: 'Retry',
  loaded: (count, title) => `Loaded ${titleOrCount(count, '1 item')}${title && ` in ${title}`}`,
  matches: (count) => (count === 1 ? '1 match' : `${count || 'No'} matches`),
  match: (position, count, title) => `${title}, match ${position} of ${count}`,
  titleLabel: 'Name',
  menuLabel: 'Actions',
  checkboxLabel: (title) => `Select ${title}`,
  renamed: (title) => `Renamed to ${title}`,
  added: (count, title) => `Added ${titleOrCount(count, title)}`,
  deleted: (count, title) => `Deleted ${titleOrCount(count, title)}`,
  moved: (count, title) => `Moved ${titleOrCount(count, title)}`,
  cut: (count, title) => `Cut ${titleOrCount(count, title)}`,
  copied: (count, title) => `Copied ${titleOrCount(count, title)}`,
  changed: 'Changed',
  undone: 'Undone',
  redone: 'Redone',
  refused: 'The change was refused.',
  failed: (detail) => detail,
};

export const messageOf = <Name extends keyof TreeMessages>(props: Props, name: Name): NonNullable<TreeMessages[Name]> =>
  (props.messages?.[name] ?? ENGLISH[name]) as NonNullable<TreeMessages[Name]>;
