import { defineConfig } from 'vite';
import { startCheck, TARGETS } from './site/floor.ts';
import { fonts } from './site/fonts.ts';
import { lessons } from './site/lessons-plugin.ts';
import { contentSecurityPolicy, offline } from './site/offline.ts';
import { sizes } from './site/sizes.ts';

export default defineConfig({
  root: 'web',
  base: './',
  plugins: [lessons(), fonts(), startCheck(), contentSecurityPolicy(), offline(), sizes()],
  worker: { format: 'es' },
  build: {
    target: TARGETS,
    outDir: '../dist',
    emptyOutDir: true,
    assetsInlineLimit: 0, // the policy allows no data: URLs
    chunkSizeWarningLimit: 1000, // for the search's index; site/sizes.ts holds the budgets
    rolldownOptions: { checks: { bundlerTimings: false } },
    license: { fileName: 'licenses.txt' },
  },
});
