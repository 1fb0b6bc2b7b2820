type Exports = Record<string, unknown>;

/**
 * Gives a function that fetches one export of a chunk. Some browsers remember that a module failed, and refuse each
 * later `import()` of its address with no request. Their error names the address, so a later call adds a query to it.
 */
export function importAgain<Module, Name extends keyof Module & string>(
  first: () => Promise<Module>,
  name: Name,
): () => Promise<Module[Name]> {
  let failures = 0;
  return async () => {
    try {
      return (await first())[name];
    } catch (error) {
      const address = error instanceof TypeError && /dynamically imported module: (https?:\S+)$/.exec(error.message);
      if (!failures++ || !address) throw error;
      const url = new URL(address[1]);
      url.searchParams.set('retry', String(failures));
      const chunk: Exports = await import(/* webpackIgnore: true */ /* @vite-ignore */ url.href);
      // A bundler may have put the module's exports into an object of their own.
      const module = [chunk, ...Object.values(chunk)].find((each) => (each as Exports | undefined)?.[name]);
      if (!module) throw error;
      return (module as Module)[name];
    }
  };
}
