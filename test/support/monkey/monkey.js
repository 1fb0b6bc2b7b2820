// Mixes every feature at random in two linked trees, and checks them against their servers. Runs in jsdom and in a browser.
import { ACTIONS } from './actions.js';
import { verify } from './checks.js';
import { end } from './ending.js';
import { PROPS } from './props.js';
import { outline, settings } from './trace.js';
import { createWorld } from './world.jsx';

const MAX_NODES = 150;

function introduce({ name, setup, props, server }) {
  const chosen = Object.entries(props).filter(([prop]) => PROPS[prop]?.call);
  return `${name}: ${settings(setup)}\n   ${settings(Object.fromEntries(chosen))}\n   ${outline(server.data())}`;
}

/** Plays one seed, and resolves to how many edits, transfers and pushes it made. A failure quotes the last `lines`. */
export async function monkey(seed, { steps = 100, lines = 40 }) {
  const world = await createWorld(seed);
  const { random, sides, trace } = world;
  const late = random.chance(0.5);
  // Each seed favours a few actions, so that rare ones meet each other too.
  const actions = Object.values(ACTIONS).flatMap(([weight, action]) =>
    Array(weight * random.one([1, 1, 1, 5])).fill(action),
  );
  const start = sides.map(introduce);
  try {
    if (late) trace.push('the code is late');
    await world.visit(late);
    // A run that has made few edits goes on for longer.
    const length = () => (world.counts.edits < 5 ? 3 * steps : steps);
    // Pastes that wait have made their nodes long before a server has them.
    const isSmall = () =>
      world.marks.size < 3 * MAX_NODES && sides.every((side) => side.server.all().length < MAX_NODES);
    for (let step = 0; step < length() && isSmall(); step++) {
      await random.one(actions)(world, random.one(sides));
      await world.wait(random.one([0, 20, 200]));
      verify(world);
      await world.guardKeys();
    }
    await end(world);
    return { ...world.counts, trace };
  } catch (error) {
    const story = [...start, ...(trace.length > lines ? ['…'] : []), ...trace.slice(-lines)];
    error.message = `Seed ${seed} [${error.check ?? 'exception'}]: ${error.message}\n${story.join('\n')}`;
    throw error;
  } finally {
    await world.close();
  }
}
