import { useRef } from 'react';
import { Files } from './Files.jsx';

export const dialog = function Host({ children, onClose }) {
  const element = useRef(null);
  return (
    <>
      <button onClick={() => element.current.showModal()}>Open</button>
      <dialog ref={element} onClose={onClose}>
        {children}
      </dialog>
    </>
  );
};

export const popover = ({ children, onClose }) => (
  <>
    <button popoverTarget="files">Open</button>
    <div
      id="files"
      popover="auto"
      onToggle={({ target, newState }) => target.id === 'files' && newState === 'closed' && onClose()}
    >
      {children}
    </div>
  </>
);

export const Form = ({ disabled }) => (
  <form
    onSubmit={(event) => {
      event.preventDefault();
      window.log.push('submitted');
    }}
  >
    <fieldset disabled={disabled}>
      <Files checkable name="files" />
    </fieldset>
    <button>Send</button>
  </form>
);
