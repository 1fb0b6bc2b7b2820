import { ContextMenu, Dialog, DropdownMenu, Popover } from 'radix-ui';
import { Files, rename } from './Files.jsx';

const PANEL = { padding: 16, border: '1px solid', background: 'white' };
const CENTRED = { ...PANEL, position: 'fixed', top: '50%', left: '50%', transform: 'translate(-50%, -50%)' };

export const dialog = ({ children, onClose }) => (
  <Dialog.Root onOpenChange={(open) => open || onClose()}>
    <Dialog.Trigger>Open</Dialog.Trigger>
    <Dialog.Portal>
      <Dialog.Overlay style={{ position: 'fixed', inset: 0 }} />
      <Dialog.Content style={CENTRED} aria-describedby={undefined}>
        <Dialog.Title>Files</Dialog.Title>
        {children}
      </Dialog.Content>
    </Dialog.Portal>
  </Dialog.Root>
);

const floating =
  (Parts) =>
  ({ children, onClose }) => (
    <Parts.Root onOpenChange={(open) => open || onClose()}>
      <Parts.Trigger>Open</Parts.Trigger>
      <Parts.Portal>
        <Parts.Content style={PANEL}>
          {children}
          {Parts.Item && <Parts.Item>Go on</Parts.Item>}
        </Parts.Content>
      </Parts.Portal>
    </Parts.Root>
  );

export const popover = floating(Popover);
export const menu = floating(DropdownMenu);

const withItem = (Parts, trigger) => (
  <Parts.Root>
    {trigger}
    <Parts.Portal>
      <Parts.Content style={PANEL}>
        <Parts.Item onSelect={rename}>Rename</Parts.Item>
      </Parts.Content>
    </Parts.Portal>
  </Parts.Root>
);

export const Actions = () => withItem(DropdownMenu, <DropdownMenu.Trigger>Actions</DropdownMenu.Trigger>);

export const RightClick = () =>
  withItem(
    ContextMenu,
    <ContextMenu.Trigger asChild>
      <div>
        <Files contextMenu={undefined} />
      </div>
    </ContextMenu.Trigger>,
  );
