// What the view keeps over a reload. Each tab has its own, so two tabs do not overwrite each other.
const NAMES = ['table', 'lastId', 'options', 'state', 'local'] as const;
type Name = (typeof NAMES)[number];

const itemOf = (name: Name): string => `react-espalier-demo:${name}`;

export function kept<T>(name: Name): T | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(itemOf(name)) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

function write(name: Name, value: unknown): void {
  try {
    sessionStorage.setItem(itemOf(name), JSON.stringify(value));
  } catch {
    // Where storage is blocked or full, the view works and starts anew after a reload.
  }
}

let attempt = 0;

/** Gives a function that stores a value. After `forgetAll` it does nothing, so a late answer brings nothing back. */
export function keeper(): typeof write {
  const own = attempt;
  return (name, value) => void (own === attempt && write(name, value));
}

export function forgetAll(): void {
  attempt++;
  for (const name of NAMES) write(name, null);
}
