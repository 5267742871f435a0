import { mount } from '../../spec-support/mount';
import { COLUMNS, list, titles } from './spec-support/tools';

describe('tl-column-chooser', () => {
  async function open() {
    const page = await mount(list('', `<tl-toolbar><tl-column-chooser /></tl-toolbar>${COLUMNS}`));
    await page.click(page.one('tl-column-chooser button'));
    return page;
  }
  const button = (page, label) =>
    page.all('.tl-chooser button').find((one) => one.textContent.includes(label));

  it('finds columns by title or group, and hides what it found', async () => {
    const page = await open();
    await page.fill('kéys');
    await page.click(button(page, 'Hide all'));
    expect(titles(page)).toEqual(['Name', 'Price']);
    await page.click(button(page, 'Reset'));
    expect(titles(page).length).toBe(4);
  });

  it('keeps the last data column', async () => {
    const page = await open();
    await page.click(button(page, 'Hide all'));
    await page.click(page.one('.tl-chooser .tl-checkbox'));
    expect(titles(page)).toEqual(['Name']);
    expect(page.all<HTMLInputElement>('.tl-chooser .tl-checkbox').map((box) => box.checked)).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });

  it('is worked with the arrows, and returns to its button', async () => {
    const page = await open();
    await page.press('ArrowDown');
    await page.press('End');
    await page.click(page.focused);
    expect(titles(page)).toEqual(['Name', 'Id', 'Parent']);
    await page.press('Escape');
    expect(page.focused).toBe(page.one<HTMLInputElement>('tl-column-chooser button'));
  });
});
