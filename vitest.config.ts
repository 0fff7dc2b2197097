import { defineConfig } from 'vitest/config';
import { lessons } from './site/lessons-plugin.ts';

export default defineConfig({
  plugins: [lessons()],
  test: {
    include: ['tests/**/*.test.js'],
    maxWorkers: '100%',
    // Only a guard against hangs: no test measures speed.
    testTimeout: 120_000,
  },
});
