import { TestBed } from '@angular/core/testing';
import { Announcer } from '../../shared/announcer';
import { mount } from '../../spec-support/mount';
import { list, menuItem, menuLabels, titles } from './spec-support/tools';

describe('columnMenu', () => {
  async function choose(page, column, label) {
    await page.click(page.header(column).querySelector('button'));
    await page.click(menuItem(page, label));
  }

  it('opens by keyboard and gives the focus back', async () => {
    const page = await mount(list('columnMenu sortable'));
    page.header(3).focus();
    await page.press('ArrowDown', { altKey: true });
    expect(page.focused.textContent.trim()).toBe('Sort ascending');
    await page.press('Escape');
    expect(menuLabels(page)).toEqual([]);
    expect(page.focused).toBe(page.header(3) as any);
  });

  it('sorts, pins, moves and hides, and says so', async () => {
    const page = await mount(list('columnMenu sortable'));
    const announce = spyOn(TestBed.inject(Announcer), 'announce');
    await choose(page, 0, 'Sort descending');
    expect(page.texts()[0]).toBe('Vegetables');
    await choose(page, 3, 'Pin left');
    await choose(page, 1, 'Move right');
    await choose(page, 1, 'Hide column');
    expect(titles(page)).toEqual(['Price', 'Parent', 'Name']);
    expect(page.focused).toBe(page.header(1) as any);
    expect(
      announce.calls
        .allArgs()
        .map(([text]) => text)
        .slice(1),
    ).toEqual(['Price pinned', 'Name is column 4 of 4', 'Id hidden']);
  });

  it('stays open to widen again', async () => {
    const page = await mount(list('columnMenu'));
    await choose(page, 0, 'Wider');
    await page.click(menuItem(page, 'Wider'));
    expect(page.header(0).offsetWidth).toBe(232);
  });

  it('means the side of the screen in a right-to-left list', async () => {
    const page = await mount(list('columnMenu dir="rtl"'));
    await choose(page, 3, 'Pin right');
    expect(titles(page)[0]).toBe('Price');
  });

  it('will not hide the last data column', async () => {
    const page = await mount(list('columnMenu', '<tl-column field="name" /><tl-command-column />'));
    await choose(page, 0, 'Hide column');
    expect(titles(page)).toEqual(['Name', 'Actions']);
  });

  it('saves an open edit before it hides the column', async () => {
    const page = await mount(list('columnMenu editMode="inline" unsavedEdits="save"'));
    await page.list.editRow(3, 'price');
    await page.fill('7');
    await choose(page, 3, 'Hide column');
    expect(page.list.getItem(3).price).toBe(7);
    expect(titles(page)).not.toContain('Price');
  });

  it('leads to the chooser', async () => {
    const page = await mount(list('columnMenu'));
    await choose(page, 0, 'Choose columns');
    expect(page.focused.ariaLabel).toBe('Find a column');
  });
});
