import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    pool: 'threads',
    // The core keeps no state at module level, so files can share their compiled modules.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
