import { type FormEvent, type ReactElement, type ReactNode, useState } from 'react';
import { TreeSelect } from 'react-espalier/select';
import 'react-espalier/select.css';
import { orchards } from '../../samples/orchards';
import { createDirectory, type Unit } from '../../samples/organisation';
import { permissions } from '../../samples/permissions';
import { Heading } from '../parts/Heading';
import './form.css';

const directory = createDirectory();
const UNIT_FIELDS = { key: 'id', title: 'name' };
const MOST_LISTED = 8;

function Field({
  id,
  label,
  hint,
  children,
}: Record<'id' | 'label' | 'hint', string> & { children: ReactNode }): ReactElement {
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children}
      <small id={`${id}-hint`}>{hint}</small>
    </div>
  );
}

/** The props that tie a select to its `Field` and to the form. */
const named = (name: string): Record<'id' | 'name' | 'aria-describedby', string> => ({
  id: name,
  name,
  'aria-describedby': `${name}-hint`,
});

function listOf(values: FormDataEntryValue[]): string {
  const more = values.length - MOST_LISTED;
  const listed = values.slice(0, MOST_LISTED).join(', ') || 'Nothing';
  return more > 0 ? `${listed} and ${more.toLocaleString('en')} more` : listed;
}

export function FormView(): ReactElement {
  const [trees] = useState(() => orchards(10));
  const [sent, setSent] = useState<FormData>();
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    setSent(new FormData(event.currentTarget));
  };

  return (
    <>
      <Heading title="A form">Each field is a TreeSelect. Type to search, or walk the tree with the arrows.</Heading>
      <div className="form-view">
        <form aria-label="Grant access" onSubmit={submit} onReset={() => setSent(undefined)}>
          <Field id="role" label="Role" hint="Required. A server lists the roles in pages, and searches them.">
            <TreeSelect<Unit>
              {...named('role')}
              required
              allowClear
              showPath
              leavesOnly
              placeholder="Choose a role"
              defaultValue="Europe/Legal/3"
              fieldNames={UNIT_FIELDS}
              searchMode="server"
              loadChildren={(parent, { cursor, term, signal }) =>
                term && !parent ? directory.search(term, signal) : directory.list(parent?.id ?? null, cursor, signal)
              }
              loadPaths={(keys, { signal }) => directory.paths(keys.map(String), signal)}
            />
          </Field>
          <Field id="permissions" label="Permissions" hint="A whole area is one value.">
            <TreeSelect
              {...named('permissions')}
              checkable
              checkStrategy="parent"
              placeholder="Choose permissions"
              defaultValue={['orders', 'reports.view']}
              treeData={permissions}
            />
          </Field>
          <Field id="trees" label="Trees to look after" hint="100,000 nodes. Each checked tree is a value.">
            <TreeSelect
              {...named('trees')}
              checkable
              checkStrategy="leaf"
              allowClear
              maxTagCount="responsive"
              placeholder="Choose orchards, rows or trees"
              treeData={trees}
            />
          </Field>
          <div className="buttons">
            <button className="primary">Submit</button>
            <button type="reset">Reset</button>
          </div>
        </form>
        <section aria-label="What the form sent" aria-live="polite">
          {sent ? (
            <dl>
              {['role', 'permissions', 'trees'].map((name) => (
                <div key={name}>
                  <dt>{name}</dt>
                  <dd>{listOf(sent.getAll(name))}</dd>
                </div>
              ))}
            </dl>
          ) : (
            <p>Submit the form to see what it sends.</p>
          )}
        </section>
      </div>
    </>
  );
}
