import { expect, List, test } from './support';

test('a strict style policy with a nonce is not violated', async ({ page }) => {
  await page.route('**/employees', async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      body: (await response.text()).replace(/<(app-[\w-]+)/, '<$1 ngCspNonce="test"'),
      headers: { 'content-type': 'text/html', 'content-security-policy': "style-src 'self' 'nonce-test'" },
    });
  });
  await page.goto('/employees');
  await page.getByRole('radio', { name: 'Popup' }).check();
  await page.getByRole('button', { name: 'Add employee' }).click();
  await expect(page.locator('.tl-dialog')).toHaveCSS('display', 'flex');
  await expect(page.locator('tl-row').first()).toHaveCSS('height', '36px');
});

test('the heap stays level when the data is replaced 200 times', async ({ page }) => {
  await page.goto('/million');
  await expect(new List(page).rows.first()).toBeVisible({ timeout: 30_000 });
  const session = await page.context().newCDPSession(page);
  const heapAfter = async (times) => {
    await page.evaluate(async (count) => {
      const { parts } = (window as any).ng.getComponent(document.querySelector('app-million'));
      while (count--) {
        parts.set(Array.from({ length: 5000 }, (_, at) => ({ id: `${count}-${at}`, name: `Part ${at}` })));
        await new Promise(requestAnimationFrame);
      }
    }, times);
    await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Runtime.getHeapUsage')).usedSize;
  };
  const before = await heapAfter(20);
  // Keeping each set of rows would add more than 50 MB.
  expect((await heapAfter(200)) - before).toBeLessThan(5_000_000);
});

test('forced colours keep the selection visible, and reduced motion stills the spinner', async ({ page }) => {
  await page.emulateMedia({ forcedColors: 'active', reducedMotion: 'reduce' });
  await page.goto('/wrapped');
  await page.locator('tl-row[aria-selected] .tl-text').first().click();
  await expect(page.locator('tl-row[aria-selected="true"]')).toHaveCSS('outline-style', 'dotted');

  await page.goto('/employees');
  await page.getByRole('switch', { name: 'Slow server' }).check();
  await page.getByRole('button', { name: 'Edit' }).first().click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Ada');
  const animation = page
    .locator('tl-row[aria-busy] .tl-toggle')
    .evaluate((toggle) => getComputedStyle(toggle, '::before').animationName);
  await page.keyboard.press('Enter');
  expect(await animation).toBe('none');
});
