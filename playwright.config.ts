import { defineConfig } from '@playwright/test';
import { findChromium } from './scripts/shell.js';

export default defineConfig({
  testDir: 'tests/browser',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  reporter: 'dot',
  // Only guards against hangs: no test measures speed.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    launchOptions: {
      executablePath: findChromium(),
      args: ['--disable-background-networking', '--disable-component-update', '--disable-quic'],
    },
    actionTimeout: 30_000,
    serviceWorkers: 'block',
  },
  projects: [
    // To keep the run short, what is the same at any size is tried at the harder one alone.
    {
      name: 'desktop',
      grep: /@desktop|stepping\.spec|your-turn\.spec/,
      grepInvert: /@phone-only/,
      use: { viewport: { width: 1280, height: 800 } },
    },
    {
      name: 'phone',
      grepInvert: /@desktop-only/,
      use: {
        viewport: { width: 360, height: 740 },
        isMobile: true,
        hasTouch: true,
        colorScheme: 'dark',
      },
    },
  ],
});
