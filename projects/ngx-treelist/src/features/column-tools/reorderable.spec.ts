import { mount } from '../../spec-support/mount';
import { COLUMNS, drag, list, titles } from './spec-support/tools';

describe('reorderable', () => {
  it('drops a column beyond a group and never inside it', async () => {
    const page = await mount(list('reorderable sortable'));
    const release = await drag(page, page.header(0), 150);
    expect(page.one('[data-mark="after"]').parentElement).toBe(page.header(2));
    await release();
    expect(titles(page)).toEqual(['Id', 'Parent', 'Name', 'Price']);
    expect(page.list.sort()).toEqual([]);
  });

  it('drags a group by its heading', async () => {
    const page = await mount(list('reorderable'));
    await (
      await drag(page, page.one('.tl-group'), 160)
    )();
    expect(titles(page)).toEqual(['Name', 'Price', 'Id', 'Parent']);
  });

  it('moves by keyboard within a group, then with the group, and keeps the focus', async () => {
    const page = await mount(list('reorderable dir="rtl"'));
    page.header(1).focus();
    await page.press('ArrowLeft', { shiftKey: true });
    expect(titles(page)).toEqual(['Name', 'Parent', 'Id', 'Price']);
    await page.press('ArrowLeft', { shiftKey: true });
    expect(titles(page)).toEqual(['Name', 'Price', 'Parent', 'Id']);
    expect(page.focused).toBe(page.header(3) as any);
  });

  it('does not go among the pinned columns', async () => {
    const page = await mount(list('reorderable', COLUMNS.replace('expandable', 'pinned="left"')));
    await (
      await drag(page, page.header(3), -400)
    )();
    expect(titles(page)).toEqual(['Name', 'Price', 'Id', 'Parent']);
  });

  it('gives up a drag on Escape', async () => {
    const page = await mount(list('reorderable'));
    const release = await drag(page, page.header(0), 150);
    await page.press('Escape');
    await release();
    expect(titles(page)).toEqual(['Name', 'Id', 'Parent', 'Price']);
  });
});
