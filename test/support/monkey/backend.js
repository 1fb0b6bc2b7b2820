// What lies between one tree and its server. Edits, echoes and pushes keep their order; loads and some answers do not.
import { below, createServer, fieldsOf, stepsOf } from './server.js';

export function createBackend(world, side, data) {
  const { random, ledger, log } = world;
  const { lazy, setup } = side;
  const server = createServer(data, { lazy, cursors: setup.cursors, flat: setup.flat });
  /** Edits on their way to the server, messages on their way back, and loads. */
  const [up, down, loads] = [[], [], []];
  const trash = new Map();
  /** The keys that came last by a transfer. To take that back trashes nothing, even if a copy has had the key before. */
  const transferred = new Set();
  /** The version in which another last moved each key. */
  const movedAt = new Map();
  /** The marks of the nodes that the tree has heard of. */
  const told = new Set();
  /** Those of them that it was given in their place. */
  const placed = new Set();
  const tell = (nodes) => nodes.flatMap(below).forEach(({ mark }) => (told.add(mark), placed.add(mark)));
  /** How many changes the server has made, and how many of them the tree has been given. */
  let version = 0;
  let given = 0;
  let lastRefused;
  /** An answer whose echo has come, and the version of that echo. */
  let apart;
  /** The version at which `beforeChange` was last called. */
  let lastAsked;

  function record(steps, { foreign, blind }) {
    version++;
    for (const { step, nodes } of steps) {
      for (const node of nodes) {
        const cause = foreign ? 'edit' : step.cause;
        told.add(node.mark);
        if (step.type === 'insert') {
          ledger.insert(node, cause, foreign ? undefined : side);
          trash.delete(node.key);
          transferred[cause === 'transfer' ? 'add' : 'delete'](node.key);
          for (const { mark } of below(node)) world.lastCameTo.set(mark, side);
        } else if (step.type === 'delete') {
          const meant = ledger.remove(node, cause, foreign ? undefined : side, blind);
          const isOriginal = transferred.has(node.key) || !ledger.entries.get(node.mark).twice;
          const left = cause !== 'edit' && side.other.has(node.mark) && isOriginal;
          if (meant && !foreign && !left) trash.set(node.key, node);
        } else if (step.type !== 'move' && cause !== 'transfer') {
          ledger.write(node, fieldsOf(step.patch ?? { title: step.title }));
        }
      }
    }
  }

  const mapNodes = (change, map) =>
    change.type === 'batch'
      ? { ...change, changes: change.changes.map((each) => mapNodes(each, map)) }
      : { ...change, ...(change.nodes && { nodes: change.nodes.map((node) => map(node, change)) }) };
  const mapDeep = (node, map) => ({
    ...map(node),
    ...(node.children && { children: node.children.map((child) => mapDeep(child, map)) }),
  });

  /** Adds to a copy what the tree had not loaded of the original. */
  function withTheRest(copy) {
    if (side.foreignCopies.has(copy.mark)) return copy;
    const original = server.all().find((node) => node.mark === copy.copyOf);
    const rest = (original?.children ?? []).filter((node) => !copy.children || !told.has(node.mark));
    const children = [
      ...(copy.children ?? []).map(withTheRest),
      ...rest.map((node) => mapDeep(node, (each) => world.makeNode(fieldsOf(each)))),
    ];
    return children.length ? { ...copy, children } : copy;
  }

  function toStore(node, { cause, sourceKeys }) {
    if (lazy && cause === 'copy' && sourceKeys) return withTheRest(node);
    return (setup.restoresByKey && (cause === 'undo' || cause === 'redo') && trash.get(node.key)) || node;
  }

  /** Stores an edit of the user. `current`: the tree had been told of every change when it asked. */
  function save(change, current) {
    const replacesTheirs = ({ key, title }, stored = server.find(key)?.title) =>
      stored?.startsWith('theirs') && stored !== title;
    const overwritten = stepsOf(change).find(
      (step) => step.type === 'rename' && step.cause === 'undo' && replacesTheirs(step),
    );
    if (overwritten && current) world.fault('undo', `An undo overwrites another's title of ${overwritten.key}.`);
    const steps = server.apply(mapNodes(change, toStore), current && !lazy);
    for (const step of stepsOf(change)) tell(step.nodes ?? []);
    record(steps, { blind: !current || lazy });
    world.counts.edits++;
    if (change.type === 'delete' && change.cause === 'transfer') world.counts.transfers++;
  }

  /** `getNode` also knows the nodes of paths, and under `optimistic` those that are asked about. */
  const isLoaded = (key) => side.ref.current.getTreeData().some((top) => below(top).some((node) => node.key === key));

  /**
   * Would this take along a node that was moved there after the tree asked, and that the tree has not loaded whole? The
   * tree could neither give it to the other tree nor put it back, so only the server can save it.
   */
  const takesUnseen = (change, asked) =>
    change.cause !== 'edit' &&
    stepsOf(change)
      .flatMap((step) => (step.type === 'delete' ? step.keys.map(server.find) : []))
      .flatMap((node) => (node ? below(node) : []))
      .flatMap((node) => (movedAt.get(node.key) > asked ? below(node) : []))
      .some(({ key }) => !isLoaded(key));

  /** Until its top level is loaded, a tree cannot tell that a flat result lies deeper. The docs name this limit. */
  const isBeforeDeepResult = ({ parentKey, beforeKey }) =>
    setup.flat && side.props.searchTerm && parentKey === null && !server.data().some(({ key }) => key === beforeKey);

  function refuse(change, error) {
    log(side, `refuses: ${error?.message ?? false}`);
    lastRefused = change;
    side.refused.add(change.key ?? change.nodes?.[0].key);
    if (change.cause !== 'edit') world.sinceQuiet.refused = true;
    for (const { mark } of stepsOf(change).flatMap((step) => step.nodes?.flatMap(below) ?? []))
      (world.sinceQuiet[`refusedBy${side.name}`] ??= new Set()).add(mark);
    return () => (error ? Promise.reject(error) : false);
  }

  /** A lazy tree cannot know that a key is taken in a folder that it has not loaded. The docs leave that to the server. */
  function usesUnseenKey({ nodes = [] }) {
    const isKnown = side.props.optimistic ? isLoaded : side.ref.current.getNode;
    return nodes.flatMap(below).some(({ key }) => server.find(key) && !isKnown(key));
  }

  /** Decides on an edit, and gives the function that answers. `wasUnseen`: it used such a key when the tree asked. */
  function judge(change, asked, wasUnseen) {
    const current = asked === version;
    if (!world.calm && random.chance(0.12)) return refuse(change, random.chance(0.5) ? new Error('no') : undefined);
    if (lazy && setup.saves !== 'beforeChange' && (wasUnseen || usesUnseenKey(change)))
      return refuse(change, new Error('That key is taken.'));
    if (setup.saves !== 'beforeChange') return () => true;
    if (lazy && takesUnseen(change, asked)) return refuse(change, new Error('It has changed.'));
    const rekeys = change.type === 'insert' && setup.ownKeys.includes(change.cause);
    const answer = rekeys ? mapNodes(change, (node) => mapDeep(node, world.withNewKey)) : change;
    try {
      save(answer, current);
    } catch (error) {
      if (current && !lazy) world.fault('change', error.message);
      return refuse(change, error);
    }
    log(side, rekeys ? `stores it as ${answer.nodes.flatMap(below).map((node) => node.key)}` : 'stores it');
    const verdict = () => !(rekeys || setup.answersWithCopy) || structuredClone(answer);
    return Object.assign(verdict, { stored: structuredClone(answer) });
  }

  const echo = (change) => () => (log(side, 'gets its echo'), side.ref.current.apply(change));

  /** Sends an answer another way than the pushes, where it takes 3 seconds at most. */
  function sendApart(run, stored) {
    const timer = setTimeout(arrive, 3000);
    const sent = (apart = { version: given, arrive, stored });
    async function arrive() {
      clearTimeout(timer);
      sent.arrive = undefined;
      run();
      // The tree takes the answer before the pushes that have waited.
      await null;
      if (apart === sent) apart = undefined;
    }
  }

  /** The version that the tree has really taken: a push waits for the editing code, or for an answer that it overtook. */
  const taken = () => (world.hasEditing ? (apart?.version ?? given) : side.versionAtMount);

  /**
   * An answer overtakes one change at most: no client can tell whether it shows several already, and replaying them over
   * it may give another order. A page by offset overtakes no push of a removal, which is a limit that the docs name.
   */
  const mayArrive = (load) =>
    load.version <= given + 1 && !(load.counts && down.some((each) => each.removes && each.version <= load.version));

  const backend = {
    server,
    version: () => version,
    /** The edit whose echo has come, and whose answer has not. */
    echoed: () => apart?.arrive && apart.stored,
    isCurrent: () => taken() === version,
    isIdle: () => !up.length && !down.length && !apart,

    beforeChange(change) {
      lastAsked = version;
      if (setup.answersAtOnce && backend.isIdle() && backend.isCurrent()) {
        const answer = judge(change, version);
        given = version;
        return answer();
      }
      // The echo of a delete that the tree takes back removes the nodes, and only the next echo brings them again.
      const lacks = (step) => step.type === 'insert' && !isLoaded(step.nodes[0].key);
      const awaitsEcho = down.some((each) => each.version <= given && each.stored && stepsOf(each.stored).some(lacks));
      const asked = taken() - Number(!lazy && awaitsEcho);
      const wasUnseen = lazy && usesUnseenKey(change);
      return new Promise((resolve) =>
        up.push(() => {
          const answer = judge(change, asked, wasUnseen);
          const reply = () => (log(side, 'gets its answer'), resolve(answer()));
          const isApart = answer.stored && setup.echoes === 'before' && setup.answersApart;
          const runs = [isApart ? () => sendApart(reply, answer.stored) : reply];
          if (answer.stored && setup.echoes) runs.splice(setup.echoes === 'before' ? 0 : 1, 0, echo(answer.stored));
          for (const run of runs) down.push({ version, run, stored: answer.stored });
        }),
      );
    },

    /** A source that is not lazy keeps the nodes that its server would not take back. The docs tell the app to store them. */
    storeRefused() {
      if (setup.saves !== 'beforeChange') return;
      log(side, 'stores the refused nodes after all');
      save(lastRefused, false);
      down.push({ version, run() {} });
    },

    /** A `beforeChange` that refuses only those keys. */
    checkKeys: (change) => !usesUnseenKey(change) || refuse(change)(),

    /** For an app that saves once the tree has applied the edit. */
    saveApplied(change) {
      // Until the search has answered again, a tree cannot tell that a flat result went with a deleted folder.
      // For an edit that was asked for before, it cannot tell that from a result that no longer matches.
      const isSearching = side.props.searchTerm && loads.length;
      const isUnplaced = (key) => setup.flat && (isSearching || !placed.has(world.marks.get(key)));
      // The same holds for a node that another has meanwhile moved to a place that is not loaded.
      const wasMoved = (key) => lazy && movedAt.get(key) > lastAsked;
      const isGone = (key) => (isUnplaced(key) || wasMoved(key)) && !server.find(key);
      if ('key' in change && isGone(change.key)) return;
      if (change.keys) change = { ...change, keys: change.keys.filter((key) => !isGone(key)) };
      // Nor can it tell that such a parent now lies inside the node that goes there. The docs tell the app to reload.
      const way = change.type === 'move' && change.parentKey !== null ? server.pathTo(change.parentKey) : [];
      if (way.some(wasMoved) && way.some((key) => change.keys.includes(key)) && !isLoaded(change.parentKey))
        return void down.push({ version, run: () => (log(side, 'reloads'), side.ref.current.reload()) });
      try {
        save(isBeforeDeepResult(change) ? { ...change, beforeKey: null } : change, true);
      } catch (error) {
        world.fault('change', error.message);
      }
      given = version;
    },

    /** Makes someone else's change. `deliver` hands it to the tree: in its turn, or at once with `now`. */
    push(change, deliver, now) {
      record(server.apply(change), { foreign: true });
      tell(change.nodes ?? []);
      if (change.type === 'move') movedAt.set(change.keys[0], version);
      world.counts.pushes++;
      if (!now) return void down.push({ version, removes: !!change.keys, run: deliver });
      given = version;
      deliver();
    },

    loadChildren: (parent, { cursor, term, signal }) =>
      new Promise((resolve, reject) => {
        const name = `load ${parent?.key ?? 'top'}${cursor === undefined ? '' : `@${cursor}`}${term ? ` "${term}"` : ''}`;
        const load = { version: 0, counts: typeof cursor === 'number', run: compute };
        const finish = (what, end) => () => {
          loads.splice(loads.indexOf(load), 1);
          if (!signal.aborted) log(side, `${name} ${what}`);
          end();
        };
        function compute() {
          try {
            if (!world.calm && random.chance(0.08)) throw new Error('down');
            const page = structuredClone(server.page(parent?.key ?? null, cursor, term));
            const nodes = page.nodes ?? page;
            const keys = `[${nodes.flatMap(below).map((node) => node.key)}]${page.nextCursor === undefined ? '' : '…'}`;
            load.run = finish(`gives ${keys} as of v${version}`, () => (term || tell(nodes), resolve(page)));
          } catch (error) {
            load.run = finish(`fails: ${error.message}`, () => ((side.loadFailed = true), reject(error)));
          }
          load.version = version;
        }
        loads.push(load);
      }),

    loadPaths: (keys, { signal }) =>
      new Promise((resolve, reject) => {
        const load = { version: 0, run: compute };
        function compute() {
          const fails = !world.calm && random.chance(0.08);
          const paths = keys.map((key) =>
            server.find(key) ? server.pathTo(key).map(server.find).map(fieldsOf) : null,
          );
          load.version = version;
          load.run = () => {
            loads.splice(loads.indexOf(load), 1);
            const answer = fails ? 'fail' : `are ${paths.map((path) => path?.map(({ key }) => key).join('/'))}`;
            if (!signal.aborted) log(side, `the paths of ${keys} ${answer} as of v${load.version}`);
            side.loadFailed ||= fails;
            return fails ? reject(new Error('down')) : resolve(paths);
          };
        }
        loads.push(load);
      }),

    /** What can happen next. */
    pending: () => [
      ...(up.length ? [() => up.shift()()] : []),
      ...(down.length ? [() => ((given = Math.max(given, down[0].version)), down.shift().run())] : []),
      ...(apart?.arrive ? [apart.arrive] : []),
      ...loads.filter(mayArrive).map((load) => () => load.run()),
    ],
  };
  return backend;
}
