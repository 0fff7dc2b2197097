import { defineConfig } from 'vitest/config';
import { lessons } from './site/lessons-plugin.ts';

const ENGINE = 'tests/engine/**/*.test.js';

export default defineConfig({
  plugins: [lessons()],
  test: {
    maxWorkers: '100%',
    // Only a guard against hangs: no test measures speed.
    testTimeout: 120_000,
    projects: [
      // The engine keeps nothing between calls, so its tests can share one that is compiled already.
      { extends: true, test: { name: 'engine', include: [ENGINE], isolate: false } },
      {
        extends: true,
        test: { name: 'site', include: ['tests/**/*.test.js'], exclude: [ENGINE] },
      },
    ],
  },
});
