/** Random choices that a seed repeats. */
export function randomness(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
  };
  return { chance: (p) => next() < p, one: (list) => list[Math.floor(next() * list.length)] };
}
