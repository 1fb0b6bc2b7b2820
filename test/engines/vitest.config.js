// Tests in browsers with real windows. They need Linux, so `npm test` leaves them out.
import { defineConfig } from 'vitest/config';

const project = (name) => ({
  extends: true,
  test: { name, include: [`${name === 'reader' ? 'reader/' : ''}*.test.js`] },
});

export default defineConfig({
  test: {
    root: import.meta.dirname,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
    // A user can run only one Orca.
    fileParallelism: false,
    projects: [project('engines'), project('reader')],
  },
});
