import type { ReactElement } from 'react';

const PATHS = {
  folder: 'M1.5 3.5h4.5l1.5 1.5h7v8.5h-13z',
  newFile: 'M7.5 14.5h-4.5v-13h6l3.5 3.5v3M8.5 1.5v4h4M12 10v5M9.5 12.5h5',
  newFolder: 'M7.5 13.5h-6v-10h4.5l1.5 1.5h7v3M12 10v5M9.5 12.5h5',
  collapse: 'M2.5 5.5h8v8h-8zM4.5 9.5h4M5.5 3.5v-1h8v8h-1',
  rename: 'M2.5 13.5l1-3.5 7.5-7.5 2.5 2.5-7.5 7.5zM9.5 4l2.5 2.5',
  delete: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.5 9h7l.5-9M6.7 7v4M9.3 7v4',
  code: 'M5 4.5 1.5 8 5 11.5M11 4.5 14.5 8 11 11.5M9.2 3 6.8 13',
  cup: 'M3 7h8v4a2.5 2.5 0 0 1-2.5 2.5h-3A2.5 2.5 0 0 1 3 11zM11 8h1a1.5 1.5 0 0 1 0 3h-1M5.5 2.5v2M8.5 2.5v2',
  settings: 'M2 5h6M12 5h2M2 11h2M8 11h6M10 3v4M6 9v4',
  style: 'M6.5 2.5l-2 11M11.5 2.5l-2 11M3 6h11M2 10h11',
  text: 'M2.5 4h11M2.5 8h11M2.5 12h7',
};

export type IconName = keyof typeof PATHS;

const BY_EXTENSION = new Map<string, IconName>([
  ['ts', 'code'],
  ['tsx', 'code'],
  ['java', 'cup'],
  ['css', 'style'],
  ['json', 'settings'],
  ['xml', 'settings'],
  ['yml', 'settings'],
]);

export const iconOfFile = (name: string): IconName => BY_EXTENSION.get(name.slice(name.lastIndexOf('.') + 1)) ?? 'text';

export function Icon({ name }: { name: IconName }): ReactElement {
  return (
    <svg className="explorer-icon" data-icon={name} viewBox="0 0 16 16" aria-hidden>
      <path d={PATHS[name]} />
    </svg>
  );
}
