import Dropdown from 'antd/es/dropdown';
import Modal from 'antd/es/modal';
import Popover from 'antd/es/popover';
import { useState } from 'react';
import { rename } from './Files.jsx';

export const dialog = function Host({ children, onClose }) {
  const [open, setOpen] = useState(false);
  const close = () => {
    setOpen(false);
    onClose();
  };
  return (
    <>
      <button onClick={() => setOpen(true)}>Open</button>
      <Modal title="Files" open={open} onCancel={close}>
        {children}
      </Modal>
    </>
  );
};

export const popover = ({ children, onClose }) => (
  <Popover trigger="click" placement="bottomLeft" content={children} onOpenChange={(open) => open || onClose()}>
    <button>Open</button>
  </Popover>
);

export const menu = function Host({ children, onClose }) {
  const [open, setOpen] = useState(false);
  const onOpenChange = (next) => {
    setOpen(next);
    if (!next) onClose();
  };
  return (
    <Dropdown trigger={['click']} open={open} onOpenChange={onOpenChange} popupRender={() => <div>{children}</div>}>
      <button>Open</button>
    </Dropdown>
  );
};

export const Actions = () => (
  <Dropdown trigger={['click']} menu={{ items: [{ key: 'rename', label: 'Rename' }], onClick: rename }}>
    <button>Actions</button>
  </Dropdown>
);
