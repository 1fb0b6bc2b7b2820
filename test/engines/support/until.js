import { setTimeout as pause } from 'node:timers/promises';

const LIMIT = 60_000;

/** Resolves to the first truthy result of `check`. `what` names the condition if it never holds. */
export async function until(what, check) {
  const end = Date.now() + LIMIT;
  for (;;) {
    const result = await check();
    if (result) return result;
    if (Date.now() > end) throw new Error(`Gave up waiting for ${what}.`);
    await pause(25);
  }
}
