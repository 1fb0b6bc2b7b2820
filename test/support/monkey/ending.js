// The end of a run: all comes to rest, all is loaded, and the page is opened once more.
import { finishTyping } from './actions.js';
import { checkData, checkMeaning, hiddenDraft, submitted, verify } from './checks.js';
import { act, click, fire, keyOf } from './page.js';

/** Each refused title opens again in turn. */
async function closeFields(world, side) {
  for (let i = 0; i < 20 && side.field(); i++) await finishTyping(world, side, 'Escape');
  if (side.field()) world.fault('keys', 'Escape does not close the field.');
}

/** Opens and loads all, as a user could. It never calls `reload`, which would hide what the tree had got wrong. */
async function loadAll(world, side) {
  const tree = side.ref.current;
  for (let turns = 0; turns < 100; turns++) {
    await world.rest();
    // A refused title may have waited in a closed folder.
    await closeFields(world, side);
    const [retry] = side.find('retry');
    // A section that is out of view has yet to load.
    const [more] = [...side.find('treenode-status'), ...side.find('treenode-loading')];
    const parent = more?.dataset.row.slice(1);
    const closed = side.rows().filter((row) => row.getAttribute('aria-expanded') === 'false');
    if (retry) await click(retry);
    else if (closed.length) await act(() => tree.expand(closed.map(keyOf)));
    else if (more) await act(() => tree.reveal([...tree.getPath(parent).map((node) => node.key), 'none', 'none']));
    else return;
  }
  throw Object.assign(new Error(`${side.name} never has all of its nodes.`), { check: 'rest' });
}

/**
 * An uncheck cannot reach the keys in a folder that has been moved to a place that is not loaded, nor in one that failed
 * to load, nor in a flat result that is not loaded, so the form still has them. The docs name these limits.
 */
const isUncheckOutOfReach = ({ saved, server, ref, setup }) =>
  saved?.unchecked?.some(({ folders, ancestors }) => {
    const hasLeftTheWay = (key) =>
      server
        .pathTo(key)
        .slice(0, -1)
        .some((above) => !ancestors.includes(above));
    const unloaded = folders.filter((key) => server.find(key) && !ref.current.getNode(key));
    return unloaded.some((key) => !ancestors || setup.flat || hasLeftTheWay(key));
  });

export async function end(world) {
  const { sides } = world;
  world.calm = true;
  world.trace.push('the end');
  await world.rest();
  for (const side of sides) {
    // A press fetches again the code that failed.
    await fire(side.list(), KeyboardEvent, 'keydown', { key: 'Shift' });
    await world.rest();
    await closeFields(world, side);
  }
  await world.rest();
  verify(world);
  for (const side of sides) await act(() => side.set({ searchTerm: '', height: undefined, accordion: false }));
  await world.rest();
  for (const side of sides) {
    await closeFields(world, side);
    // Under `leavesOnly`, a leaf has no box for as long as a new node waits in it.
    for (let i = 0; i < 20 && side.setup.leavesOnly && hiddenDraft(side); i++) {
      await act(() => side.ref.current.reveal(hiddenDraft(side)));
      await closeFields(world, side);
    }
  }
  await world.rest();
  verify(world);

  const before = sides.map((side) => ({
    saved: side.saved,
    form: submitted(world, side),
    isOutOfReach: isUncheckOutOfReach(side),
  }));
  for (const [i, side] of sides.entries()) {
    await loadAll(world, side);
    checkData(side);
    if (before[i].isOutOfReach || (side.loadFailed && before[i].saved?.unchecked)) continue;
    checkMeaning('form', `${side.name}'s boxes, once loaded, are not what its form sent.`, side, before[i].form);
  }
  verify(world);

  const checked = sides.map((side) => side.ref.current.getState().checkedKeys);
  world.trace.push('a last visit, with the state from before all was loaded');
  for (const [i, side] of sides.entries()) side.saved = before[i].saved;
  await world.visit(false);
  for (const [i, side] of sides.entries()) {
    await loadAll(world, side);
    checkMeaning('saved', `${side.name}'s saved state brings back other boxes.`, side, checked[i]);
  }
  verify(world);
}
