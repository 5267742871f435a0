import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from '@playwright/test';
import { browserFlags, findBrowser } from '../../scripts/browser.mjs';

// The apps are made outside the checkout, where they cannot borrow its packages. A folder that you name is kept.
if (!process.env.CONSUMERS_DIR) {
  const folder = (process.env.CONSUMERS_DIR = mkdtempSync(join(tmpdir(), 'treelist-consumers-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
}
mkdirSync(process.env.CONSUMERS_DIR, { recursive: true });
// For the apps that test with Karma.
process.env.CHROME_BIN = await findBrowser();

export default defineConfig({
  outputDir: '../../.reports/consumers',
  reporter: 'list',
  forbidOnly: true,
  workers: 1,
  timeout: 900_000,
  expect: { timeout: 10_000 },
  use: {
    locale: 'en-US',
    actionTimeout: 10_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: process.env.CHROME_BIN, args: browserFlags },
  },
});
