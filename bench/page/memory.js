// Stages of one tree's life. run.mjs reads the heap after each.
import { fanOut } from './data.js';

export const stages = {
  async mounted(t) {
    t.render();
    await t.until(() => t.row('Node 1'));
  },
  async 'after 10,000 edits'(t) {
    for (let i = 0; i < 2500; i++) {
      const cause = 'edit';
      const key = `new ${i}`;
      window.tree.apply({ type: 'insert', cause, nodes: [{ key, title: key }], parentKey: 'k11', index: 0 });
      window.tree.move(key, 'k12');
      window.tree.apply({ type: 'rename', cause, key: 'k2', title: key });
      window.tree.remove(key);
      if (i % 50 === 0) await t.frame();
    }
    await t.frame();
  },
  async 'after 100 replacements'(t, size) {
    for (let i = 0; i < 100; i++) {
      const input = fanOut(size, i % 2 ? 'k' : `v${i}-`);
      t.render({ input, owned: false });
      await t.frame();
    }
    // The app holds one copy of the data, as it did before the mount.
    t.render({ input: t.data });
    window.tree.getNode('nothing');
  },
  unmounted: (t) => t.unmount(),
};
