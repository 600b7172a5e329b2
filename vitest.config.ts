import { defineConfig } from 'vitest/config';
import { IS_STALL } from './scripts/browser/stalls.ts';

const patience = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    // The default leaves a core unused, which is half of a small machine.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          name: 'node',
          include: ['test/**/*.test.ts'],
          exclude: ['test/browser/**'],
          pool: 'threads',
          // The core keeps no state at module level, so files can share their compiled modules.
          isolate: false,
          ...patience,
        },
      },
      {
        test: {
          name: 'browser',
          include: ['test/browser/*.test.ts'],
          globalSetup: 'scripts/browser/chromium.ts',
          retry: { count: 1, condition: IS_STALL },
          ...patience,
        },
      },
    ],
  },
});
