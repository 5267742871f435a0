import { test as base, expect } from '@playwright/test';
import { join } from 'node:path';
import { browserFlags, findBrowser, findFirefox } from '../../../scripts/browser.mjs';
import { root } from '../../../scripts/run.mjs';
import type { Driver } from './driver';
import { puppeteerDriver } from './puppeteer-driver';
import { Showcase } from './showcase';
import { serveSite } from './site';
import { webkitDriver } from './webkit-driver';
import { withX11Input } from './x11-input';

export { expect };
export { button, cell, focused, label } from './target';

const firefox = (options = {}) =>
  puppeteerDriver({ browser: 'firefox', executablePath: findFirefox(), ...options });
const DRIVERS: Record<string, () => Promise<Driver>> = {
  firefox,
  webkit: webkitDriver,
  floor: async () => puppeteerDriver({ executablePath: await findBrowser(), args: browserFlags }),
  orca: async () => withX11Input(await firefox({ headless: false, args: ['--width=1440', '--height=1000'] })),
};

/** Adds `app`, the showcase in the project's browser. A test fails if its page logs an error. */
export const test = base.extend<{ app: Showcase }, { showcase: Showcase }>({
  showcase: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use, { project: { name } }) => {
      const site = await serveSite(name === 'floor');
      const driver = await DRIVERS[name]();
      console.log(`  ${name}: ${driver.version}`);
      await use(new Showcase(driver, site.address, join(root, '.reports/browsers', name)));
      await driver.close();
      await site.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  app: async ({ showcase }, use, test) => {
    await use(showcase);
    if (test.errors.length) await showcase.screenshot(`failed ${test.title}`);
    expect(await showcase.driver.evaluate(() => (window as any).errors), 'console errors').toEqual([]);
  },
});
