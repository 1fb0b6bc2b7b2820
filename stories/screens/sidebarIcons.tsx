import type { ReactElement } from 'react';
import type { IconName } from '../samples/workspace';

const PATHS: Record<IconName | 'read', string> = {
  home: 'M2.5 7 8 2.2 13.5 7v6.5h-3.7v-4H6.2v4H2.5z',
  inbox: 'M2 9l2-6h8l2 6v4H2zM2 9h3.5l1 1.7h3l1-1.7H14',
  review: 'M2.2 2.8h11.6v8.4H7.5l-3 2.6v-2.6H2.2zM5.8 7l1.5 1.5 3-3',
  project: 'M8 1.8 13.6 5v6L8 14.2 2.4 11V5zM2.6 5.1 8 8.2l5.4-3.1M8 8.2V14',
  team: 'M6 7.5a2.4 2.4 0 1 0-.01 0M1.7 13.5a4.3 4 0 0 1 8.6 0M10.7 3a2.3 2.3 0 0 1 0 4.4M12 10a4 4 0 0 1 2.3 3.5',
  settings: 'M2 4.5h6m4 0h2M2 11.5h2m4 0h6M10 6.5a2 2 0 1 0-.01 0M6 13.5a2 2 0 1 0-.01 0',
  read: 'M3 8.5 6.3 11.8 13 4.7',
};

export const Icon = ({ name }: { name: keyof typeof PATHS }): ReactElement => (
  <svg className="sidebar-icon" viewBox="0 0 16 16" aria-hidden>
    <path d={PATHS[name]} />
  </svg>
);
