import { mount } from '../../spec-support/mount';
import { drag, list } from './spec-support/tools';

describe('resizable', () => {
  const handle = (page, column) => page.header(column).querySelector('tl-resize-handle');

  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ] as const) {
    it(`follows the pointer and the keys without sorting (${dir})`, async () => {
      const page = await mount(list(`resizable sortable dir="${dir}"`));
      await (
        await drag(page, handle(page, 0), 50 * sign)
      )();
      expect(page.cell('Apple').offsetWidth).toBe(250);
      expect(page.list.sort()).toEqual([]);
      page.header(0).focus();
      await page.press('ArrowRight', { altKey: true });
      expect(page.cell('Apple').offsetWidth).toBe(250 + 16 * sign);
    });
  }

  it('stops at the minimum, and goes back on Escape', async () => {
    const page = await mount(list('resizable'));
    const release = await drag(page, handle(page, 1), -80);
    expect(page.header(1).offsetWidth).toBe(90);
    await page.press('Escape');
    await release();
    expect(page.header(1).offsetWidth).toBe(100);
  });

  it('keeps the edge under the pointer when a flexible column comes before', async () => {
    const page = await mount(
      list(
        'resizable',
        '<tl-column field="name" /><tl-column field="id" width="100" /><tl-column field="price" />',
      ),
    );
    await page.frames();
    const edge = () => page.header(1).getBoundingClientRect().right;
    const before = edge();
    await (
      await drag(page, handle(page, 1), 40)
    )();
    expect(edge()).toBe(before + 40);
  });

  it('fits the longest text, indent included', async () => {
    const page = await mount(list('resizable'));
    page.host.data.update((rows) => [
      ...rows,
      { id: 9, parentId: 2, name: 'A name far too long for two hundred pixels' },
    ]);
    await page.settle();
    await page.doubleClick(handle(page, 0));
    const text = page.cell(2).querySelector('.tl-text')!;
    expect(text.scrollWidth).toBe(text.clientWidth);
    expect(page.cell(2).getBoundingClientRect().right - text.getBoundingClientRect().right).toBeLessThan(16);
  });

  it('can be switched off', async () => {
    const page = await mount(list('[resizable]="false"'));
    page.header(0).focus();
    await page.press('=');
    expect([page.header(0).offsetWidth, handle(page, 0).offsetWidth]).toEqual([200, 0]);
  });
});
