import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from '@playwright/test';
import { browserFlags, findLightBrowser } from './scripts/browser.mjs';

const port = Number(process.env.E2E_PORT ?? 4300);

// The API gets an empty database. Workers read this file too, and inherit the folder.
if (!process.env.E2E_DATA_DIR) {
  const folder = (process.env.E2E_DATA_DIR = mkdtempSync(join(tmpdir(), 'treelist-e2e-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
}

export default defineConfig({
  testDir: 'e2e',
  testIgnore: ['bench/**', 'browsers/**', 'consumers/**'],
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
    launchOptions: { executablePath: await findLightBrowser(), args: browserFlags },
  },
  webServer: {
    // A development build, in which Angular's and NgRx's runtime checks are active. Source maps would slow each load.
    command: `node scripts/start.mjs -c e2e --host 127.0.0.1 --port ${port} --no-watch --no-live-reload`,
    port,
    env: { DATA_DIR: process.env.E2E_DATA_DIR, DATABASE_URL: '' },
    timeout: 300_000,
  },
});
