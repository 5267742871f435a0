import { signal } from '@angular/core';
import { manyRows, Page } from '../../spec-support/mount';
import { ALL, mountStock, pick } from './spec-support/stock';

describe('the filter menu', () => {
  let page: Page;
  const listed = () => page.all('.tl-checklist label').map((label) => label.textContent.trim());
  const control = (label) => page.one<any>(`tl-filter-panel [aria-label="${label}"]`);

  async function open(column) {
    await page.click(page.header(column).querySelector('tl-filter-button button')!);
    await page.frames();
  }

  async function choose(text) {
    page
      .all('tl-filter-panel :is(label, button)')
      .find((element) => element.textContent.trim() === text)!
      .click();
    await page.settle();
  }

  it('keeps the ticked values, and shows them when it opens again', async () => {
    page = await mountStock('filterMenu filterRow sortable');
    await open(0);
    expect(listed()).toEqual(['Apple', 'Fruit', 'Leek', 'Pear', 'Vegetables']);
    for (const text of ['Pear', 'Leek', 'Apply']) await choose(text);
    expect(page.texts()).toEqual(['Fruit', 'Pear', 'Vegetables', 'Leek']);
    expect(page.list.sort()).toEqual([]);
    await open(0);
    expect(page.all('.tl-checklist :checked').length).toBe(2);
    await choose('Clear');
    expect(page.texts()).toEqual(ALL);
  });

  it('lists a day once however it is stored, blanks last, and writes ISO text', async () => {
    page = await mountStock('filterMenu');
    await open(2);
    await choose('Values');
    expect(listed()).toEqual(['Mar 4, 2025', 'Apr 3, 2025', '(Blank)']);
    for (const text of ['Mar 4, 2025', '(Blank)', 'Apply']) await choose(text);
    expect(page.host.filters()[0].conditions).toEqual([{ operator: 'in', value: ['2025-03-04', null] }]);
    expect(page.texts()).toEqual(['Fruit', 'Apple', 'Pear', 'Vegetables']);
  });

  it('lists every option of a column, also one that no row has', async () => {
    page = await mountStock('filterMenu');
    await open(4);
    expect(listed()).toEqual(['Best', 'Fair', 'Poor', '(Blank)']);
  });

  it('joins two conditions, and stays open on unreadable text', async () => {
    page = await mountStock('filterMenu');
    await open(1);
    await pick(page, control('Operator 1'), 'Less than');
    await page.fill('two', control('Value 1'));
    await page.fill('3', control('Value 2'));
    for (const text of ['Or', 'Apply']) await choose(text);
    expect(page.focused).toBe(control('Value 1'));
    expect(page.focused.getAttribute('aria-invalid')).toBe('true');
    await page.fill('2');
    await choose('Apply');
    expect(page.texts()).toEqual(['Fruit', 'Apple', 'Vegetables', 'Leek']);
  });

  it('bounds the checklist, and finds the other values by search', async () => {
    page = await mountStock('filterMenu', { data: signal(manyRows(5000)) });
    await open(0);
    expect(listed().length).toBe(300);
    expect(page.one('.tl-checklist-note').textContent).toContain('more values');
    await page.fill('row 499', control('Search values'));
    expect(listed().length).toBe(11);
    for (const text of ['Select all shown', 'Apply']) await choose(text);
    expect(page.host.filters()[0].conditions[0].value).toContain('Row 4999');
  });

  it('opens with Alt+Enter, and Escape returns to the header with nothing changed', async () => {
    page = await mountStock('filterMenu sortable');
    page.header(0).focus();
    await page.press('Enter', { altKey: true });
    await page.frames();
    await page.press('ArrowDown');
    await page.press('End');
    expect(page.focused.parentElement!.textContent).toContain('Vegetables');
    await choose('Pear');
    await page.press('Escape', { keyCode: 27 });
    expect([page.focused, page.host.filters(), page.list.sort()]).toEqual([page.header(0), [], []]);
  });

  it('closes with its list, and has no button when off', async () => {
    page = await mountStock('[filterMenu]="isOn()"', { isOn: signal(false) });
    expect(page.all('tl-filter-button button')).toEqual([]);
    page.host.isOn.set(true);
    await page.settle();
    await open(0);
    page.fixture.destroy();
    expect(page.all('tl-filter-panel')).toEqual([]);
  });
});
