import { useActionState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { TreeSelect } from 'react-espalier/select';
import 'react-espalier/select.css';
import { Controller, useForm } from 'react-hook-form';

const node = (title, children) => ({ key: title, title, children, isLeaf: !children });
const GARDEN = [node('Fruit', [node('Apple'), node('Pear')]), node('Herbs', [node('Basil'), node('Mint')])];
const plant = { 'aria-label': 'Plant', name: 'plant', treeData: GARDEN };

export function Action({ disabled }) {
  const [count, action] = useActionState(async (before, data) => {
    window.log.push(data.getAll('plant'));
    return before + 1;
  }, 0);
  return (
    <form action={action}>
      <button>Send</button> <output>{count}</output>
      <fieldset disabled={disabled}>
        <TreeSelect {...plant} multiple defaultValue={['Pear']} />
      </fieldset>
    </form>
  );
}

export function HookForm() {
  const { control, handleSubmit, reset } = useForm({ defaultValues: { plant: null } });
  const submit = (values) => {
    window.log.push(values);
    reset();
  };
  return (
    <form onSubmit={handleSubmit(submit)}>
      <button>Send</button>
      <Controller
        name="plant"
        control={control}
        rules={{ required: true }}
        render={({ field, fieldState }) => <TreeSelect {...plant} {...field} aria-invalid={fieldState.invalid} />}
      />
    </form>
  );
}

/** Gives the page `serve(props)`, which shows a server's markup, and then `hydrate()`. */
export function FromServer() {
  const attach = (form) => {
    window.serve = (props) => {
      const select = <TreeSelect {...plant} {...props} />;
      form.innerHTML = renderToString(select);
      window.hydrate = () => void hydrateRoot(form, select);
    };
  };
  return <form ref={attach} style={{ width: 300 }} />;
}

const bare = ({ children, ...rest }) => rest;
const pathTo = (key) =>
  GARDEN.flatMap((top) => (top.children.some((kid) => kid.key === key) ? [bare(top), node(key)] : []));

/** Levels come one node to a page. Each request is logged. */
async function loadChildren(parent, { term, cursor = 0 }) {
  window.log.push(term ? `?${term}` : `${parent?.key ?? ''}/${cursor}`);
  if (term) return GARDEN.flatMap((top) => top.children).filter(({ title }) => title.includes(term));
  if (!parent) return GARDEN.map(bare);
  const { children } = GARDEN.find(({ key }) => key === parent.key);
  return { nodes: [children[cursor]], nextCursor: cursor + 1 < children.length ? cursor + 1 : undefined };
}

export const Lazy = (props) => (
  <TreeSelect
    aria-label="Plant"
    searchMode="server"
    loadChildren={loadChildren}
    loadPaths={async (keys) => keys.map(pathTo)}
    {...props}
  />
);
