import Dialog from '@mui/material/Dialog';
import Menu from '@mui/material/Menu';
import MenuItem from '@mui/material/MenuItem';
import Popover from '@mui/material/Popover';
import { useState } from 'react';
import { rename } from './Files.jsx';

function useAnchor(label, onClose) {
  const [anchor, setAnchor] = useState(null);
  const button = <button onClick={(event) => setAnchor(event.currentTarget)}>{label}</button>;
  const close = () => {
    setAnchor(null);
    onClose?.();
  };
  return [button, { open: !!anchor, onClose: close }, anchor];
}

const hostOf = (Surface) =>
  function Host({ children, onClose }) {
    const [button, props, anchorEl] = useAnchor('Open', onClose);
    return (
      <>
        {button}
        <Surface {...props} {...(Surface !== Dialog && { anchorEl })}>
          <div style={{ padding: 16 }}>{children}</div>
          {Surface === Menu && <MenuItem>Go on</MenuItem>}
        </Surface>
      </>
    );
  };

export const dialog = hostOf(Dialog);
export const popover = hostOf(Popover);
export const menu = hostOf(Menu);

export function Actions() {
  const [button, props, anchorEl] = useAnchor('Actions');
  return (
    <>
      {button}
      <Menu {...props} anchorEl={anchorEl} onClick={props.onClose}>
        <MenuItem onClick={rename}>Rename</MenuItem>
      </Menu>
    </>
  );
}
