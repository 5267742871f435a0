import { TestBed } from '@angular/core/testing';
import { Announcer } from '../shared/announcer';
import { editable } from '../spec-support/edit-page';

describe('what a screen reader is told', () => {
  it("includes on the tree's cell whether its row is open", async () => {
    const page = await editable('incell');
    const states = (name: string) => [0, 1].map((column) => page.cell(name, column).ariaExpanded);
    expect([states('Fruit'), states('Apple')]).toEqual([
      ['true', null],
      [null, null],
    ]);
    await page.click(page.cell('Fruit'));
    await page.press('ArrowLeft', { altKey: true });
    expect(states('Fruit')).toEqual(['false', null]);
  });

  it('includes which cells are in a range', async () => {
    const page = await editable('incell', { attributes: 'cellRanges selectionMode="single"' });
    const selected = () => page.all('.tl-cell[aria-selected="true"]');
    await page.click(page.cell('Apple'));
    await page.press('ArrowDown', { shiftKey: true });
    expect(selected()).toEqual([page.cell('Apple'), page.cell('Pear')]);
    expect(page.one('.tl-scroller').ariaMultiSelectable).toBe('true');
    await page.press('Escape');
    expect([selected(), page.one('.tl-scroller').ariaMultiSelectable]).toEqual([[], null]);
  });

  it('repeats the error that keeps Enter from saving', async () => {
    const page = await editable('incell');
    await page.edit(2, 'name', '');
    const announce = spyOn(TestBed.inject(Announcer), 'announce');
    await page.press('Enter');
    expect(announce.calls.allArgs().map(([text]) => text)).toEqual(['A value is required.']);
  });

  it('starts at a row in Firefox, where the scrolling element would take the Tab', async () => {
    spyOnProperty(navigator, 'userAgent').and.returnValue('Gecko/20100101 Firefox/112.0');
    expect((await editable('incell')).one('.tl-scroller').getAttribute('tabindex')).toBe('-1');
  });
});
