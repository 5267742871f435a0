import { defineConfig } from '@playwright/test';
import { browserFlags, findBrowser } from './scripts/browser.mjs';

const port = Number(process.env.E2E_PORT ?? 4300);

export default defineConfig({
  testDir: 'e2e',
  testIgnore: 'bench/**',
  outputDir: '.reports/playwright',
  reporter: [['dot'], ['json', { outputFile: '.reports/playwright.json' }]],
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: {
    baseURL: `http://127.0.0.1:${port}`,
    viewport: { width: 1440, height: 900 },
    locale: 'en-US',
    launchOptions: { executablePath: await findBrowser(), args: browserFlags },
  },
  webServer: {
    // A development build, in which Angular's and NgRx's runtime checks are active.
    command: `node scripts/start.mjs --host 127.0.0.1 --port ${port} --no-watch --no-live-reload`,
    port,
    timeout: 300_000,
  },
});
