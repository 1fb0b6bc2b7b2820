import { Activity, Suspense, use, useMemo, useState } from 'react';
import { createPortal } from 'react-dom';
import Tree from 'react-espalier';

const NEVER = new Promise(() => {});
const Wait = () => use(NEVER);
const leaves = Array.from({ length: 1500 }, (_, i) => ({ key: `k${i}`, title: `Leaf ${i}` }));

function Hider({ by, hidden, children }) {
  if (by === 'Activity') return <Activity mode={hidden ? 'hidden' : 'visible'}>{children}</Activity>;
  return (
    <Suspense>
      {children}
      {hidden && <Wait />}
    </Suspense>
  );
}

/** A form with a tree on a page of its own. `count` leaves start checked, or are checked by the app if `controlled`. */
export function Wizard({ by = 'Activity', hidden, count, controlled, gone, locked, name = 'keys' }) {
  const keys = useMemo(() => leaves.slice(0, count).map((leaf) => leaf.key), [count]);
  return (
    <form ref={(form) => void (window.form = form)}>
      <fieldset disabled={locked}>
        <Hider by={by} hidden={hidden}>
          {!gone && (
            <Tree
              name={name}
              checkable
              height={200}
              treeData={leaves}
              {...{ [controlled ? 'checkedKeys' : 'defaultCheckedKeys']: keys }}
              onCheck={(checked) => window.log.push(checked.length)}
            />
          )}
        </Hider>
      </fieldset>
    </form>
  );
}

export function InShadowRoot(props) {
  const [root, setRoot] = useState();
  return (
    <div ref={(host) => void (host && setRoot(host.shadowRoot ?? host.attachShadow({ mode: 'open' })))}>
      {root && createPortal(<Wizard {...props} />, root)}
    </div>
  );
}
