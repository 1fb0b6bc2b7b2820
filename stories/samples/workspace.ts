export type IconName = 'home' | 'inbox' | 'review' | 'project' | 'team' | 'settings';

/** An entry of an app's sidebar. A page's key is its path. */
export interface Entry {
  key: string;
  title: string;
  kind: 'section' | 'group' | 'page';
  glyph?: IconName;
  unread?: number;
  children?: Entry[];
}

const page = (key: string, title: string, more?: Partial<Entry>): Entry => ({ key, title, kind: 'page', ...more });

const section = (title: string, children: Entry[]): Entry => ({ key: title, title, kind: 'section', children });

const project = (name: string, title: string, issues: number, pulls: number): Entry => ({
  key: name,
  title,
  kind: 'group',
  glyph: 'project',
  children: [
    page(`/${name}`, 'Overview'),
    page(`/${name}/issues`, 'Issues', { unread: issues }),
    page(`/${name}/pulls`, 'Pull requests', { unread: pulls }),
    page(`/${name}/releases`, 'Releases'),
  ],
});

export const workspace: Entry[] = [
  page('/', 'Home', { glyph: 'home' }),
  page('/inbox', 'Inbox', { glyph: 'inbox', unread: 12 }),
  page('/reviews', 'Reviews', { glyph: 'review', unread: 2 }),
  section('Projects', [
    project('storefront', 'Storefront', 4, 1),
    project('payments', 'Payments and subscription billing service', 7, 2),
    project('design', 'Design system', 0, 0),
  ]),
  section('Organisation', [
    page('/teams', 'Teams', { glyph: 'team' }),
    {
      key: 'settings',
      title: 'Settings',
      kind: 'group',
      glyph: 'settings',
      children: [page('/settings/members', 'Members'), page('/settings/billing', 'Billing and plans')],
    },
  ]),
];
