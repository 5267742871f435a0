import { test as base, expect } from '@playwright/test';

/** Playwright's `test`, failing on a console error or an uncaught exception that `expectedErrors` does not match. */
export const test = base.extend<{ expectedErrors: RegExp | null; consoleWatch: void }>({
  expectedErrors: [null, { option: true }],
  consoleWatch: [
    async ({ page, expectedErrors }, use) => {
      const errors: string[] = [];
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
      await use();
      expect(
        errors.filter((text) => !expectedErrors?.test(text)),
        'console errors',
      ).toEqual([]);
    },
    { auto: true },
  ],
});
