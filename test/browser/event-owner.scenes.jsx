import { useEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import Tree from 'react-espalier';

const DATA = [
  { key: 'docs', title: 'docs', children: [{ key: 'guide', title: 'guide' }] },
  { key: 'notes', title: 'notes' },
  { key: 'łódź', title: 'łódź' },
];

const follow = (event) => {
  event.preventDefault();
  log.push(`follow ${event.currentTarget.hash}`);
};

function Opens({ title, children }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      {title} <button onClick={() => setOpen(true)}>More</button>
      {open && children}
    </>
  );
}

const BOX = { position: 'fixed', top: 200, left: 200, padding: 20, background: 'white' };
const text = <p>Details</p>;
const PANELS = {
  modal: <dialog ref={(dialog) => void dialog?.showModal()}>{text}</dialog>,
  dialog: (
    <dialog style={{ zIndex: 1 }} ref={(dialog) => void dialog?.show()}>
      {text}
    </dialog>
  ),
  popover: (
    <div popover="manual" ref={(popover) => void popover?.showPopover()}>
      {text}
    </div>
  ),
  role: <div role="dialog">{text}</div>,
  fixed: <div style={BOX}>{text}</div>,
  portal: createPortal(<div style={BOX}>{text}</div>, document.body),
  tree: <Tree treeData={[{ key: 'notes', title: 'Details' }]} />,
};

const TITLES = {
  link: ({ key }) => (
    <>
      <a href={`#${key}`} onClick={follow}>
        {key}
      </a>{' '}
      <small>3</small>
    </>
  ),
  sideLink: ({ key }) => (
    <>
      {key}{' '}
      <a href="#help" onClick={follow}>
        help
      </a>
    </>
  ),
  button: ({ key }) => <button>{key}</button>,
  controls: ({ key }) => (
    <>
      {key} <button onClick={() => log.push('star')}>Star</button> <span role="switch">Pin</span>
      <label>
        Done <input type="checkbox" />
      </label>
    </>
  ),
};

const MENUS = {
  buttons: () => <button onClick={() => log.push('item')}>Item</button>,
  field: () => <input aria-label="Tag" />,
};

export function Files({ title, panel, menu, links, custom, activates, ...props }) {
  return (
    <div style={{ width: 400 }}>
      <p>Words on the page</p>
      <Tree
        ref={(tree) => void (window.tree = tree)}
        aria-label="Files"
        defaultTreeData={DATA}
        editable
        titleRender={panel ? ({ key }) => <Opens title={key}>{PANELS[panel]}</Opens> : TITLES[title]}
        rowRender={custom && (({ parts }) => <>{parts.title}</>)}
        contextMenu={MENUS[menu]}
        hrefOf={links && (({ key }) => `#${key}`)}
        onActivate={activates && (({ key }) => log.push(`activate ${key}`))}
        onDoubleClick={panel && (() => log.push('double click'))}
        onRightClick={panel && (() => log.push('right click'))}
        onSelect={(keys) => log.push(`select ${keys}`)}
        onCheck={(keys) => log.push(`check ${keys}`)}
        onExpand={(keys) => log.push(`expand ${keys}`)}
        onTreeDataChange={(_, change) => log.push(change.type)}
        {...props}
      />
      <input aria-label="Other" defaultValue="other" />
    </div>
  );
}

/** A native dialog, with the listeners through which the dialogs of libraries hear Escape. */
export function InDialog(props) {
  const dialog = useRef(null);
  useEffect(() => {
    const hear = ({ key }) => key === 'Escape' && window.heard++;
    window.heard = 0;
    if (!dialog.current.open) dialog.current.showModal();
    for (const early of [true, false]) document.addEventListener('keydown', hear, early);
    return () => [true, false].forEach((early) => document.removeEventListener('keydown', hear, early));
  }, []);
  return (
    <dialog ref={dialog} onKeyDown={({ key }) => key === 'Escape' && window.heard++}>
      <Files {...props} onKeyDown={({ key, currentTarget }) => (window.lastKey = [key, currentTarget.role])} />
    </dialog>
  );
}

export const Wrapped = ({ role }) => (
  <div role={role} onKeyDown={({ key }) => log.push(key)}>
    <Files />
  </div>
);

export const InForm = ({ off, inLegend, ...props }) => (
  <form onSubmit={(event) => (event.preventDefault(), log.push('submit'))}>
    <fieldset disabled={off}>
      <legend>{inLegend && <Files {...props} />}</legend>
      {!inLegend && <Files {...props} />}
    </fieldset>
    <button>Save</button>
  </form>
);

/**
 * A menu that renames. It closes at once, or when the test calls `closeMenu()`. While it is open it may trap the
 * focus, and as it closes it may hand the focus to its button.
 */
export function WithMenu({ traps, restores, slow, ...props }) {
  const [open, setOpen] = useState(false);
  const [button, menu] = [useRef(null), useRef(null)];
  window.closeMenu = () => setOpen(false);
  useEffect(() => {
    if (!open) return undefined;
    const [item, opener] = [menu.current.firstChild, button.current];
    const trap = ({ target }) => traps && target !== item && item.focus();
    item.focus();
    document.addEventListener('focusin', trap);
    return () => {
      document.removeEventListener('focusin', trap);
      if (restores) opener.focus();
    };
  }, [open, traps, restores, button, menu]);
  return (
    <>
      <button ref={button} onClick={() => setOpen(true)}>
        Actions
      </button>
      {open && (
        <div ref={menu} role="menu">
          <button role="menuitem" onClick={() => (window.tree.rename('notes'), setOpen(!!slow))}>
            Rename
          </button>
        </div>
      )}
      <Files {...props} />
    </>
  );
}

export function InShadowRoot() {
  const [root, setRoot] = useState();
  return (
    <div role="dialog">
      <input aria-label="Outside" />
      <div ref={(host) => void (host && setRoot(host.shadowRoot ?? host.attachShadow({ mode: 'open' })))} />
      {root && createPortal(<Files />, root)}
    </div>
  );
}
