export interface Permission {
  key: string;
  title: string;
  children?: Permission[];
}

const area = (title: string, actions: string[]): Permission => ({
  key: title.toLowerCase(),
  title,
  children: actions.map((action) => ({
    key: `${title}.${action}`.toLowerCase(),
    title: `${action} ${title.toLowerCase()}`,
  })),
});

export const permissions: Permission[] = [
  area('Orders', ['View', 'Edit', 'Refund']),
  area('Products', ['View', 'Edit', 'Publish']),
  area('Reports', ['View', 'Export']),
  area('Accounts', ['View', 'Invite', 'Remove']),
];
