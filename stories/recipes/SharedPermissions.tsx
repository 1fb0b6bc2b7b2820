import type { FormEvent, ReactElement } from 'react';
import Tree, { type DataNode } from 'react-espalier';

const readOrders = { key: 'orders.read', title: 'Read orders' };
const readCustomers = { key: 'customers.read', title: 'Read customers' };

const JOBS: DataNode[] = [
  { key: 'support', title: 'Support', children: [readOrders, readCustomers] },
  { key: 'billing', title: 'Billing', children: [readOrders, { key: 'orders.refund', title: 'Refund orders' }] },
  { key: 'marketing', title: 'Marketing', children: [readCustomers] },
];

export function SharedPermissions({ onSave }: { onSave: (ids: string[]) => void }): ReactElement {
  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    onSave(new FormData(event.currentTarget).getAll('permission').map(String));
  }
  return (
    <form onSubmit={submit}>
      <Tree
        aria-label="Permissions by job"
        treeData={JOBS}
        sharedKeys
        defaultExpandAll
        checkable
        selectable={false}
        checkStrategy="leaf"
        name="permission"
      />
      <button type="submit">Save</button>
    </form>
  );
}
