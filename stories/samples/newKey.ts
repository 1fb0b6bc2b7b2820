/** A random key. Unlike `crypto.randomUUID`, this also works on a page that is served over plain http. */
export const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join('-');
