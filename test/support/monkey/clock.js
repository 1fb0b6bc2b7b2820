/** Replaces `setTimeout` and `Date.now`, so that time passes only when the monkey waits, however busy the machine is. */
export function stopClock() {
  const real = { setTimeout, clearTimeout };
  const timers = new Map();
  const realNow = Date.now;
  let now = realNow();
  Date.now = () => now;
  let last = 0;
  globalThis.setTimeout = (run, delay = 0, ...args) => {
    timers.set(--last, { at: now + delay, run: () => run(...args) });
    return last;
  };
  globalThis.clearTimeout = (id) => timers.delete(id) || real.clearTimeout.call(globalThis, id);
  return {
    /** Moves on, and says whether a timer is due. */
    advance: (ms) => ((now += ms), [...timers.values()].some(({ at }) => at <= now)),
    runDue() {
      const due = [...timers].filter(([, { at }]) => at <= now).sort(([, a], [, b]) => a.at - b.at);
      for (const [id, { run }] of due) if (timers.delete(id)) run();
    },
    restore() {
      Object.assign(globalThis, real);
      Date.now = realNow;
    },
  };
}
