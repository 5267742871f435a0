// Playwright drives only its own build of Firefox. Puppeteer drives any, so the journey is told again for it.
import { expect } from '@playwright/test';
import { launch, type Page } from 'puppeteer-core';
import { findFirefox } from '../../../scripts/browser.mjs';

/** Opens the address in Firefox, and fails if the page logs an error. */
export async function inFirefox(address: string, visit: (page: Page) => Promise<void>): Promise<void> {
  const browser = await launch({ browser: 'firefox', executablePath: findFirefox() });
  try {
    console.log(`  ${await browser.version()}`);
    const page = await browser.newPage();
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.setViewport({ width: 1280, height: 900 });
    await page.goto(address);
    await visit(page);
    expect(errors).toEqual([]);
  } finally {
    await browser.close();
  }
}

/** `addEditAndDelete`, for the list in the component with this selector. */
export async function addEditAndDeleteInFirefox(page: Page, host: string, isBatch: boolean): Promise<void> {
  const rows = `${host} tl-body tl-row`;
  const outline = () =>
    page.$$eval(rows, (all) =>
      all
        .sort((a, b) => Number(a.ariaRowIndex) - Number(b.ariaRowIndex))
        .map((row) => `${row.ariaLevel} ${row.querySelector('.tl-text')?.textContent?.trim()}`),
    );
  // A new child of the fifth row comes sixth. The header is row 1.
  const [parent, child] = [6, 7].map((index) => `${rows}[aria-rowindex="${index}"]`);
  const click = async (selector: string) =>
    (await page.waitForSelector(selector, { visible: true }))!.click();
  const enter = async (text: string): Promise<void> => {
    await page.waitForSelector('input[aria-label="Name"]:focus');
    await page.keyboard.press('End');
    await page.keyboard.type(text);
    await page.keyboard.press('Enter');
  };
  const saveBatch = async (): Promise<void> => {
    await click(`${host} [data-command="saveBatch"]`);
    await page.waitForSelector(`${host} tl-batch-bar`, { hidden: true });
  };
  await expect.poll(outline).toHaveLength(6);
  const before = await outline();

  await click(`${parent} [data-command="add"]`);
  await enter('');
  await page.waitForSelector('input[aria-label="Name"][aria-invalid="true"]');
  await enter('Bolt');
  await expect.poll(outline).toContain('2 Bolt');
  await page.waitForSelector('.tl-dialog', { hidden: true });

  await click(`${child} .tl-text`);
  await page.keyboard.press('F2');
  await enter(' M8');
  await expect.poll(outline).toContain('2 Bolt M8');
  await page.waitForSelector('.tl-dialog', { hidden: true });
  if (isBatch) await saveBatch();

  await click(`${child} [data-command="delete"]`);
  await (isBatch ? saveBatch() : click('[role="alertdialog"] button::-p-text(Delete)'));
  await expect.poll(outline).toEqual(before);
}
