// The fallbacks that the other journeys do not reach. These run only in the browser that has lost its newer features.
import { button, expect, focused, label, test } from './support';

test('the newer features are gone', async ({ app }) => {
  await app.open('saving');
  const kept = await app.driver.evaluate(() =>
    Object.entries({
      showPopover: document.body,
      checkVisibility: document.body,
      ariaColSpan: document.body,
      toReversed: [],
      any: AbortSignal,
    }).filter(([name, owner]) => name in owner),
  );
  expect(kept).toEqual([]);
  const styles = await app.driver.evaluate(() =>
    [...document.querySelectorAll('style')].map((style) => style.textContent).join(),
  );
  expect(styles).toContain('no-light-dark(');
  expect(styles).not.toMatch(/:has\(|:dir\(|[ (]color-mix\(/);
});

test('rows are opaque and follow the colour scheme, and a selection shows', async ({ app }) => {
  await app.open('wrapped');
  await app.expect({ css: '.tl-row' }, 'backgroundColor').toBe('rgb(255, 255, 255)');
  await app.click({ css: '.tl-row .tl-text' });
  await app.expect({ css: '[aria-selected="true"]' }, 'backgroundColor').toMatch(/^rgba\(136, 136, 136/);
  await app.click(button('Use the dark theme'));
  await app.expect({ css: '.tl-band' }, 'backgroundColor').toBe('rgb(18, 18, 18)');
  await app.click(button('Use the light theme'));
});

test('a popup puts the focus on its first error', async ({ app }) => {
  await app.open('employees');
  await app.click(label('Popup'));
  await app.click(button('Add employee'));
  await app.expect(focused, 'aria-label').toBe('Name');
  await app.type('ada\n');
  await app.expect(focused, 'aria-label').toBe('Salary');
});

test('a column is moved by its header, and its menu opens', async ({ app }) => {
  await app.open('columns');
  const header = (index: number) => ({ css: `.tl-header-row > [aria-colindex="${index}"]` });
  const moved = (await app.find(header(3))).text;
  await app.drag(header(3), header(5));
  await app.expect(header(3)).not.toBe(moved);
  await app.click({ css: 'tl-column-menu-button button' });
  await app.expect({ css: '[role="menu"]' }, 'backgroundColor').toBe('rgb(255, 255, 255)');
});

test("a filter's menu shows its radio buttons", async ({ app }) => {
  await app.open('crew');
  await app.click({ css: 'tl-filter-button button' });
  await app.expect({ css: '.tl-segments input' }, 'opacity').toBe('1');
  await app.screenshot('filter menu');
});
