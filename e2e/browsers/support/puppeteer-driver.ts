import { type KeyInput, launch, type LaunchOptions } from 'puppeteer-core';
import type { Driver } from './driver';

/** Firefox or Chromium. */
export async function puppeteerDriver(options: LaunchOptions): Promise<Driver> {
  const browser = await launch({
    defaultViewport: { width: 1400, height: 850 },
    ...options,
  });
  // In Firefox's first tab, the address bar keeps the focus.
  const page = await browser.newPage();
  page.on('dialog', (dialog) => dialog.accept().catch(() => undefined));
  return {
    version: await browser.version(),
    goto: (address) => page.goto(address),
    evaluate: (run, argument) => page.evaluate(run as any, argument) as any,
    async press(keys) {
      for (const key of keys) await page.keyboard.down(key as KeyInput);
      for (const key of keys.toReversed()) await page.keyboard.up(key as KeyInput);
    },
    moveMouse: (x, y) => page.mouse.move(x, y),
    mouseButton: (action) => page.mouse[action](),
    chooseFile: async (selector, path) => ((await page.$(selector)) as any).uploadFile(path),
    screenshot: () => page.screenshot({ captureBeyondViewport: false }),
    close: () => browser.close(),
  };
}
