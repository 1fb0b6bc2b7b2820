import { use } from 'react';
import { Files } from './Files.jsx';
import { Plants } from './Plants.jsx';

/** A page fetches only the library that its scene needs. */
const LIBRARIES = {
  native: () => import('./native.jsx'),
  Radix: () => import('./radix.jsx'),
  MUI: () => import('./mui.jsx'),
  antd: () => import('./antd.jsx'),
  router: () => import('./router.jsx'),
};
const requests = {};
const usePart = (library, name) => use((requests[library] ??= LIBRARIES[library]()))[name];
const onClose = () => void window.log.push('closed');

/** The tree in a library's dialog, popover or menu. */
export function Inside({ library, kind, refuses }) {
  const Host = usePart(library, kind);
  return (
    <Host onClose={onClose}>
      <Files beforeChange={refuses ? () => Promise.reject(new Error('Not today.')) : undefined} />
    </Host>
  );
}

export function SelectInside({ library, kind, ...props }) {
  const Host = usePart(library, kind);
  return (
    <Host onClose={onClose}>
      <Plants {...props} />
    </Host>
  );
}

/** A library's menu with a Rename item, in a toolbar or in the title of a row. */
export function WithActions({ library, inRow }) {
  const Actions = usePart(library, 'Actions');
  const titleRender = ({ key, title }) => (
    <>
      <span>{title}</span> {inRow && key === 'beta' && <Actions />}
    </>
  );
  return (
    <>
      {!inRow && <Actions />}
      <Files titleRender={titleRender} />
    </>
  );
}

/** A library's dialog, popover or menu that a title opens. */
export function InTitle({ library, kind }) {
  const Host = usePart(library, kind);
  const titleRender = ({ key, title }) => (
    <>
      <span>{title}</span>{' '}
      {key === 'beta' && (
        <Host onClose={onClose}>
          <p>Some details</p>
        </Host>
      )}
    </>
  );
  const events = ['onSelect', 'onDoubleClick', 'onRightClick'].map((name) => [name, () => window.log.push(name)]);
  return <Files titleRender={titleRender} {...Object.fromEntries(events)} />;
}

export function Part({ library, name, ...props }) {
  const Scene = usePart(library, name);
  return <Scene {...props} />;
}
