import { useMemo, useState } from 'react';
import { createPortal } from 'react-dom';
import { TreeSelect } from 'react-espalier/select';
import 'react-espalier/select.css';

const node = (title, children) => ({ key: title, title, children });
const GARDEN = [
  node('Fruit', [node('Apple'), node('Pear'), node('Plum')]),
  node('Herbs', [node('Basil'), node('Mint')]),
  node('Notes'),
];
const folders = (count) =>
  Array.from({ length: count }, (_, i) =>
    node(
      `Folder ${i}`,
      Array.from({ length: 10 }, (__, k) => node(`File ${i}.${k}`)),
    ),
  );

/** A labelled select in a form. `size` is a number of folders with ten files each, and `frame` the form's style. */
export function Form({ size, frame, ...props }) {
  const treeData = useMemo(() => (size ? folders(size) : GARDEN), [size]);
  const submit = (event) => {
    event.preventDefault();
    window.log.push(new FormData(event.target).getAll('plant'));
  };
  return (
    <form style={{ width: 300, margin: 20, ...frame }} onSubmit={submit}>
      <style>{':root { color-scheme: light dark }'}</style>
      <h1 style={{ font: 'inherit' }}>Order</h1>
      <input aria-label="Before" />
      <label htmlFor="plant" style={{ display: 'block', marginTop: 8 }}>
        Plant
      </label>
      <TreeSelect id="plant" name="plant" placeholder="Choose a plant" treeData={treeData} {...props} />
      <p>
        <button>Send</button> <button type="reset">Reset</button>
      </p>
    </form>
  );
}

/** The form in a small box that scrolls, clips and is transformed. */
export const Clipped = (props) => (
  <div id="box" style={{ height: 160, margin: 40, overflow: 'auto', transform: 'translateX(30px)' }}>
    <Form {...props} frame={{ paddingBottom: 600 }} />
  </div>
);

export const InDialog = (props) => (
  <dialog ref={(dialog) => void (dialog && !dialog.open && dialog.showModal())}>
    <Form {...props} />
  </dialog>
);

export function InShadowRoot({ mode, ...props }) {
  const [root, setRoot] = useState();
  const attach = (host) => void (host && setRoot((window.shadow ??= host.attachShadow({ mode }))));
  const content = (
    <>
      <link rel="stylesheet" href="/stdin.css" />
      <Form {...props} />
    </>
  );
  return <div ref={attach}>{root && createPortal(content, root)}</div>;
}
