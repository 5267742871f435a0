import { defineConfig } from '@playwright/test';

// Playwright only runs the tests: it drives no Firefox or WebKit but its own builds.
export default defineConfig({
  outputDir: '../../.reports/browsers/results',
  reporter: 'list',
  forbidOnly: true,
  // Windows would share one screen, and take the focus from each other.
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 15_000 },
  projects: process.env.WITH_ORCA
    ? [{ name: 'orca', testMatch: 'screen-reader.spec.ts' }]
    : [
        { name: 'firefox', testIgnore: ['screen-reader.spec.ts', 'floor.spec.ts'] },
        { name: 'webkit', testIgnore: ['screen-reader.spec.ts', 'floor.spec.ts'] },
        { name: 'floor', testIgnore: 'screen-reader.spec.ts' },
      ],
});
