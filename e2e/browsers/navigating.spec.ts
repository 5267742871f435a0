import { button, cell, expect, focused, test } from './support';

test('the keyboard opens, closes and crosses rows', async ({ app }) => {
  await app.open('saving');
  await app.click(cell('Venue', 'Name'));
  await app.press('ArrowLeft', 'ArrowLeft');
  await app.expect(focused, 'aria-expanded').toBe('false');
  await app.expect({ row: 'Hall' }).toBeNull();
  await app.press('ArrowRight', 'ArrowDown', 'ArrowRight', 'ArrowRight');
  await app.expect(focused).toBe('€4,200.00');
  await app.press('Control+End');
  await app.expect(focused).toBe('€300.00');
  await app.press('Shift+Tab', 'Tab');
  await app.expect(focused).toBe('€300.00');
});

test('from right to left, the arrow keys and the expanders turn round', async ({ app }) => {
  await app.open('saving');
  await app.driver.evaluate(() => (document.documentElement.dir = 'rtl'));
  await app.click(cell('Venue', 'Name'));
  await app.press('ArrowRight', 'ArrowRight');
  await app.expect(focused, 'aria-expanded').toBe('false');
  const scale = () => getComputedStyle(document.querySelector(':focus .tl-toggle')!, '::before').scale;
  expect(await app.driver.evaluate(scale)).toBe('-1 1');
  await app.screenshot('right to left');
});

test('the last of a million rows is reached by the scrollbar and by key, and edited', async ({ app }) => {
  await app.open('million');
  const grid = await app.find({ css: '[role="treegrid"]' });
  expect(grid.attributes['aria-rowcount']).toBe('1000001');
  const last = { css: 'tl-row[aria-rowindex="1000001"]' };
  const gapBelowLast = async () => {
    const { y, height } = (await app.find(last)).box;
    const bottom = () => {
      const scroller = document.querySelector('.tl-scroller')!;
      return scroller.getBoundingClientRect().top + scroller.clientHeight;
    };
    return Math.abs((await app.driver.evaluate(bottom)) - y - height);
  };
  await app.driver.evaluate(() => document.querySelector('.tl-scroller')!.scrollTo({ top: 20_000_000 }));
  await expect.poll(gapBelowLast).toBeLessThan(2);

  await app.click({ css: `${last.css} .tl-text` });
  await app.press('Control+Home');
  await app.expect({ css: 'tl-row:focus-within' }, 'aria-rowindex').toBe('2');
  await app.press('Control+End');
  await expect.poll(gapBelowLast).toBeLessThan(2);
  await app.type('the end\n');
  await app.expect({ row: 'the end' }, 'aria-rowindex').toBe('1000001');
  await app.screenshot('million');
});

test('a cut-off text is shown below its cell, in a long list too', async ({ app }) => {
  await app.open('million');
  await app.click({ css: 'tl-row .tl-text' });
  const text = 'a name that is much too long for its column';
  await app.type(`${text}\n`);
  await app.expect({ css: 'tl-row:focus-within' }, 'aria-rowindex').toBe('3');
  await app.driver.evaluate(() => (document.querySelector<HTMLElement>('.tl-root')!.style.width = '600px'));
  await expect.poll(async () => (await app.find(focused)).box.width).toBeLessThan(260);
  await app.press('ArrowUp');
  const tip = { css: 'tl-cut-off-tooltip' };
  await app.expect(tip).toBe(text);
  const [{ box }, { box: under }] = [await app.find(focused), await app.find(tip)];
  expect([under.x - box.x, under.y - box.y - box.height].map(Math.round)).toEqual([0, 4]);
  await app.press('Escape');
  await app.expect(tip).toBeNull();
});

test('an order is dragged to another group, and its details take the keyboard', async ({ app }) => {
  await app.open('orders');
  const name = (await app.find({ css: 'tl-row[aria-rowindex="3"] .tl-text' })).text;
  await app.drag(cell(name, 'Order'), { row: 'Status: Packed' });
  await app.expect(cell(name, 'Status')).toBe('Packed');

  await app.click(cell(name, 'Order'));
  await app.press('Control+Enter');
  await app.find({ css: '.tl-panel textarea' });
  await app.press('Tab');
  await app.find({ css: '.tl-panel textarea:focus' });
  await app.click(button('Use the dark theme'));
  await app.screenshot('groups and details');
  await app.click(button('Use the light theme'));
});
