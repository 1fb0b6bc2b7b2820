// What must hold. Each failure has the name of its check.
import { everyNode, shapedRows } from '../../model/reference.js';
import { keyOf, keysOf } from './page.js';
import { filledBy, hasBox } from './picking.js';
import { below, fieldsOf } from './server.js';

/** What the tree may rightly report when edits and loads race. */
const EXPECTED_ERRORS = ['unknown-key', 'invalid-change', 'change-failed', 'load-failed', 'limit'];

function fail(check, message) {
  throw Object.assign(new Error(message), { check });
}

/** Compares two lists of lines, and reports the part that differs. */
export function expectSame(check, what, actual, expected) {
  let start = 0;
  while (start < actual.length && actual[start] === expected[start]) start++;
  if (start === actual.length && start === expected.length) return;
  const part = (lines) => lines.slice(Math.max(0, start - 1), start + 5).join(' | ');
  fail(check, `${what}\n  found:    ${part(actual)}\n  expected: ${part(expected)}`);
}

const spell = (fields) => Object.entries(fields).sort().join(' ').replaceAll(',', '=');

/** A line for each node, with its parent and all its fields. A lazy tree cannot tell no `children` from none yet. */
const linesOf = (nodes, lazy, parent = '') =>
  nodes.flatMap((node) => [
    `${parent}/${node.key}${!lazy && node.children ? '[]' : ''} ${spell(fieldsOf(node))}`,
    ...linesOf(node.children ?? [], lazy, node.key),
  ]);

export function checkError(world, side, error) {
  if (error.nodes && error.message.includes('is now in both trees')) side.other.backend.storeRefused();
  if (error.cause instanceof TypeError || /\b(undefined|NaN)\b/.test(error.message))
    world.fault('errors', `The tree has stumbled: ${error.message}`);
  // `maxDepth` refuses a new node as a server does, and its field waits in the same way.
  if (error.code === 'limit') for (const key of side.drafts) side.refused.add(key);
  // A node may stay in both trees if `onError` says so, and the repair was refused or would delete another's newer edit.
  const isUnrepaired = error.message.includes('neither finished nor taken back');
  const isExcused = isUnrepaired && (world.sinceQuiet.refused || error.cause?.code === 'invalid-change');
  // So may a node that was moved out of sight, as its leaving folder was.
  if (isExcused || error.message.includes('may be in both trees')) {
    for (const [mark, entry] of world.ledger.entries) {
      // An undo may bring back one that the user has just deleted in the other tree.
      const isInOther = side.other.has(mark) || (entry.deleted && entry.deletedIn === side.other);
      entry.twice ||= side.has(mark) && isInOther;
    }
  }
  world.sinceQuiet.warned ||= isUnrepaired;
  for (const { mark } of error.nodes?.flatMap(below) ?? []) (world.sinceQuiet.handedOver ??= new Set()).add(mark);
  // A node was put into a leaving folder, which someone has since deleted in the target. It has gone with that folder.
  const isDeleted = ({ mark }) => world.ledger.entries.get(mark).deleted && !side.has(mark);
  const stranded = error.message.includes('has arrived, but') ? (error.nodes?.flatMap(below) ?? []) : [];
  for (const { mark } of stranded.filter(isDeleted).flatMap(below)) world.ledger.entries.get(mark).deleted = true;
  // A server has deleted a folder that had just gained a node, and has pushed that or will not take it back. The docs
  // name this limit.
  const isFinal = world.sinceQuiet.refused || side.setup.echoes === 'before';
  if (isFinal && error.message.includes('while its delete was being saved'))
    for (const { mark } of error.nodes?.flatMap(below) ?? []) world.ledger.entries.get(mark).deleted = true;
  // An answer may show a node in its new place before the push does, and a node from the other tree may be pasted twice.
  const twice =
    error.code === 'duplicate-key' &&
    (side.lazy || world.lastCameTo.has(world.marks.get(error.key)) || world.takenEarly.has(error.key));
  if (!twice && !EXPECTED_ERRORS.includes(error.code)) world.fault('errors', `${error.code}: ${error.message}`);
}

/** An edit that reaches the app is about the rows that the user aimed it at. */
export function checkTargets(world, side, change) {
  if (change.cause !== 'edit') return;
  if (change.type === 'delete') {
    const at = side.aims.delete.findIndex((isTarget) => change.keys.every(isTarget));
    if (at < 0) world.fault('keys', `${side.name} deletes ${change.keys}, which no Delete was aimed at.`);
    side.aims.delete.splice(0, at + 1);
  }
  const meant = change.type === 'rename' && world.typedFor.get(change.title);
  if (meant && !meant(change.key)) world.fault('keys', `The title ${change.title} was not typed for ${change.key}.`);
}

/** A click or a key that checks a box stays within `maxChecked`. Under `'parent'` it may lessen a count that is over. */
export function checkLimit(world, { name, props }, keys, { checked, nativeEvent, changedKeys }) {
  if (!checked || !nativeEvent) return;
  if (keys.length > props.maxChecked && props.checkStrategy === 'all')
    world.fault('limit', `${name} reports ${keys.length} keys, with a limit of ${props.maxChecked}.`);
  if (!changedKeys.length) world.fault('boxes', `${name} reports a click that changed no key.`);
}

export function checkData({ name, ref, server, lazy }) {
  const [actual, expected] = [ref.current.getTreeData(), server.data()].map((nodes) => linesOf(nodes, lazy));
  expectSame('server', `${name} differs from its server.`, actual, expected);
}

/** Every node, with all its fields, is in exactly one place unless someone deleted it. */
function checkNodes({ sides, ledger, sinceQuiet }) {
  const nodes = sides.flatMap((side) => side.server.all());
  for (const [mark, entry] of ledger.entries) {
    const found = nodes.filter((node) => node.mark === mark);
    // No tree can store a node that one server refuses, while the other refuses it too or has pushed its delete. The docs
    // name this limit, and `onError` must have been given the node.
    const refuses = ({ name }) => sinceQuiet[`refusedBy${name}`]?.has(mark);
    const isRefused = sides.some((side) => refuses(side) && (refuses(side.other) || side.other.setup.echoes));
    if (!found.length && isRefused && sinceQuiet.handedOver?.has(mark)) entry.deleted = true;
    if (!found.length && !entry.deleted && !entry.twice) fail('nodes', `${mark} is lost.`);
    // It may stay in both trees if the repair of a transfer was refused, and `onError` has said so.
    if (found.length > 1) entry.twice ||= sinceQuiet.refused && sinceQuiet.warned;
    if (entry.twice || !found.length) continue;
    if (found.length > 1) fail('nodes', `${mark} is there twice.`);
    // A node that another deletes while it moves between trees may live on in the target, as it was when it left.
    if (entry.deleted) continue;
    // The source's server has let go of the node, the target's refuses its latest change, and `onError` was given that.
    if (sinceQuiet.refused && sinceQuiet.warned && sinceQuiet.handedOver?.has(mark)) entry.fields = fieldsOf(found[0]);
    const [actual, expected] = [fieldsOf(found[0]), entry.fields].map((fields) => [spell({ ...fields, key: '' })]);
    expectSame('nodes', `${mark} has lost a change to its fields.`, actual, expected);
  }
}

/** A table's row has the state on its box. */
const boxOf = (row) =>
  (row.getAttribute('role') === 'row' ? (row.querySelector('.rc-tree-checkbox') ?? row) : row).getAttribute(
    'aria-checked',
  );

/** The rows are the server's nodes that are open, in its order. A window or a lazy tree shows some of them. */
function checkRows(side) {
  const { name, props, lazy } = side;
  const data = side.server.data();
  const { expandedKeys, checkedKeys } = side.ref.current.getState();
  const { checked, half } = filledBy(side.setup, data, checkedKeys);
  if (!lazy) expectSame('boxes', `${name}'s checks are not filled.`, checkedKeys.toSorted(), [...checked].sort());
  if (props.searchTerm || (lazy && ((side.loadFailed && props.height) || side.find('retry').length))) return;
  const rows = side.rows().filter(keyOf);
  // A lazy tree knows a chain only as far as it has loaded, so each row is compared by its first name.
  const byFirst = lazy && props.compactFolders;
  const keys = new Set(rows.map((row) => keysOf(row)[0]));
  const shown = rows.map((row) =>
    byFirst ? keysOf(row)[0] : `${keysOf(row)} ${row.dataset.level} ${lazy || boxOf(row)}`,
  );
  const open = shapedRows(data, new Set(expandedKeys), {
    ...props,
    isDisabled: side.setup.isDisabled,
    compactFolders: props.compactFolders && !lazy,
  });
  const lacksBox = (node) => props.isSection?.(node) || !hasBox(side.setup, node);
  const boxFor = (key) => (lacksBox(side.server.find(key)) ? null : checked.has(key) || (half.has(key) && 'mixed'));
  const expected = open
    .filter((row) => !(props.height || lazy) || keys.has(row.keys[0]))
    .map((row) => (byFirst ? row.key : `${row.keys} ${row.indent + 1} ${lazy || boxFor(row.key)}`));
  // `sortBy` leaves paged levels alone.
  if (lazy && props.sortBy) for (const lines of [shown, expected]) lines.sort();
  expectSame('rows', `${name}'s rows differ.`, shown, expected);
  if (open.length && !side.rows().length && props.height !== 'page') fail('rows', `${name} shows no row.`);
}

export const submitted = (world, side) => new FormData(world.form).getAll(side.name);

/** The form and the saved state say what the boxes show. */
function checkBoxes(world, side) {
  const { name, props, lazy } = side;
  const tree = side.ref.current;
  const rows = side.rows().filter((row) => keyOf(row) && boxOf(row));
  const ticked = rows.filter((row) => boxOf(row) === 'true').map(keyOf);
  const among = (keys) => rows.map(keyOf).filter((key) => keys.includes(key));
  // A state from the last visit lacks the nodes that have come since, which take their checks from their parents.
  const isFromLastVisit = !lazy && side.saved && side.saved === props.defaultState;
  // Nor does such a state decide anything if the app controls the checks, which may name only keys that are not loaded.
  const isOverruled = props.checkedKeys && side.saved === props.defaultState;
  const { checkedKeys } = (!isOverruled && side.saved) || tree.getState();
  const saved = isFromLastVisit ? [...filledBy(side.setup, tree.getTreeData(), checkedKeys).checked] : checkedKeys;
  expectSame('saved', `${name}'s saved state differs from its boxes.`, among(saved), ticked);
  const form = submitted(world, side);
  expectSame(
    'form',
    `${name}'s form differs from its checked keys.`,
    form.toSorted(),
    tree.getCheckedKeys().toSorted(),
  );
  const meant = lazy ? form : [...filledBy(side.setup, side.server.data(), form).checked];
  // In a lazy tree, what the other strategies leave out is checked when all has loaded.
  const expected = !lazy || props.checkStrategy === 'all' ? ticked : ticked.filter((key) => form.includes(key));
  expectSame('form', `${name}'s form differs from its boxes.`, among(meant), expected);
}

/** With all loaded, the boxes are what these keys stand for. */
export function checkMeaning(check, what, side, keys) {
  const data = side.server.data();
  const { checked } = filledBy(side.setup, data, keys);
  const shown = side.rows().filter((row) => boxOf(row) === 'true');
  const expected = everyNode(data).filter((node) => checked.has(node.key) && !side.props.isSection?.(node));
  expectSame(check, what, shown.flatMap(keysOf).sort(), expected.map((node) => node.key).sort());
}

/** A new node whose title was refused waits with its field, even in a closed folder, and no server has it. */
export const hiddenDraft = (side) =>
  [...side.refused].find(
    (key) =>
      side.ref.current.getNode(key) && !side.server.find(key) && !side.rows().some((row) => keysOf(row).includes(key)),
  );

/** Runs after each step. */
export function verify(world) {
  if (world.faults.length) throw world.faults[0];
  const quiet = world.isQuiet();
  for (const side of world.sides) {
    const active = side.list().getAttribute('aria-activedescendant');
    if (active && !side.rows().some((row) => row.contains(document.getElementById(active))))
      fail('rows', 'The active row is not mounted.');
    const cut = side.find('treenode-cut').map(keyOf);
    if (cut.length && !side.aims.cut.some((isTarget) => cut.every(isTarget))) {
      fail('keys', `${side.name} has cut ${cut}, which no cut was aimed at.`);
    }
    if (!side.lazy && side.backend.isCurrent() && (quiet || side.setup.saves !== 'beforeChange')) checkData(side);
    if (!quiet || side.field() || hiddenDraft(side) || !side.backend.isCurrent()) continue;
    side.aims.delete = [];
    if (side.find('treenode-waiting').length) fail('rest', `An edit in ${side.name} waits for nothing.`);
    checkRows(side);
    checkBoxes(world, side);
  }
  if (!quiet) return;
  checkNodes(world);
  world.sinceQuiet = {};
}
