import { type FormEvent, type ReactElement, useState } from 'react';
import Tree from 'react-espalier';
import { permissions } from '../samples/permissions';

/** A plain form: the tree submits one `permission` entry for each checked leaf, and Reset restores it. */
export function PermissionsForm({ granted }: { granted: string[] }): ReactElement {
  const [term, setTerm] = useState('');
  const [sent, setSent] = useState('');

  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    setSent(`Sent ${data.get('role')}: ${data.getAll('permission').join(', ') || 'no permissions'}`);
  }

  function reset(): void {
    setTerm('');
    setSent('');
  }

  return (
    <form className="stack" onSubmit={submit} onReset={reset}>
      <label className="stack">
        Role
        <input name="role" defaultValue="Support agent" required onChange={() => setSent('')} />
      </label>
      <fieldset className="stack frame">
        <legend id="permissions">Permissions</legend>
        <input
          type="search"
          aria-label="Filter the permissions"
          placeholder="Filter"
          value={term}
          onChange={(event) => setTerm(event.target.value)}
          // Enter in a form's field would submit the form.
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
        <Tree
          aria-labelledby="permissions"
          name="permission"
          treeData={permissions}
          defaultCheckedKeys={granted}
          defaultExpandAll
          blockNode
          ellipsis
          checkable
          onCheck={() => setSent('')}
          checkStrategy="leaf"
          selectable={false}
          showIcon={false}
          searchTerm={term}
          empty="No permission matches."
        />
      </fieldset>
      <div className="line">
        <button type="submit">Save</button>
        <button type="reset">Reset</button>
      </div>
      <output>{sent}</output>
    </form>
  );
}
