import { TreeSelect } from 'react-espalier/select';
import 'react-espalier/select.css';

const node = (title, children) => ({ key: title, title, children });
const GARDEN = [
  node('Fruit', [node('Apple'), node('Pear'), node('Plum')]),
  node('Herbs', [node('Basil'), node('Mint')]),
  node('Notes'),
];
const FILES = Array.from({ length: 3000 }, (_, i) =>
  node(
    `Folder ${i}`,
    Array.from({ length: 10 }, (__, k) => node(`File ${i}.${k}`)),
  ),
);

function submit(event) {
  event.preventDefault();
  window.log.push(new FormData(event.target).getAll('plant'));
}

/** A labelled select in a form. `frame` is the form's style. */
export const Form = ({ large, frame, ...props }) => (
  <form style={{ width: 320, ...frame }} onSubmit={submit}>
    <input id="before" aria-label="Before" /> <button id="send">Send</button>{' '}
    <button id="undo" type="reset">
      Reset
    </button>
    <label htmlFor="plant" style={{ display: 'block', marginTop: 8 }}>
      Plant
    </label>
    <TreeSelect id="plant" name="plant" treeData={large ? FILES : GARDEN} {...props} />
  </form>
);

export const InDialog = (props) => (
  <dialog ref={(dialog) => void (dialog && !dialog.open && dialog.showModal())}>
    <Form {...props} />
  </dialog>
);
