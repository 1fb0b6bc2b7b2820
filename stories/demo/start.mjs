import { fileURLToPath } from 'node:url';

// Vite gives the page React's production build when this is set before it starts.
process.env.NODE_ENV = 'production';
const { runnerImport } = await import('vite');
const local = (path) => fileURLToPath(new URL(path, import.meta.url));

try {
  const { module } = await runnerImport(local('server/serve.ts'));
  await module.serve(local('../..'), process.argv.slice(2), process.env);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
