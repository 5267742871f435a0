import { signal } from '@angular/core';
import { manyRows } from '../spec-support/mount';
import { dragTo, focusByKeyboard, list, mountInShadow, pointAt } from './spec-support/surroundings';

describe('a list in a shadow root', () => {
  it('has its styles', async () => {
    const page = await mountInShadow([list()]);
    expect(getComputedStyle(page.row('Apple')).display).toBe('flex');
  });

  it('keeps the focus on its row while keys move it and the rows are reordered', async () => {
    const page = await mountInShadow([list()]);
    await page.click(page.cell('Apple'));
    await page.press('ArrowDown');
    expect(page.focused).toBe(page.cell('Pear'));
    page.host.data.update((rows) => [...rows].reverse());
    await page.settle();
    expect(page.focused).toBe(page.cell('Pear'));
  });

  it('selects a range by dragging, copies it and pastes', async () => {
    const page = await mountInShadow([list('cellRanges editMode="incell"')]);
    const clipboardData = new DataTransfer();
    const send = async (type: string) => {
      page.focused.dispatchEvent(new ClipboardEvent(type, { clipboardData, bubbles: true, composed: true }));
      await page.frames();
    };
    page.cell('Apple').focus();
    await (
      await dragTo(page, page.cell('Apple'), pointAt(page.cell('Pear', 1)))
    )();
    await send('copy');
    expect(clipboardData.getData('text/plain')).toBe('Apple\t1.5\r\nPear\t12.34\r\n');
    await page.click(page.cell('Leek'));
    clipboardData.setData('text/plain', 'Kale');
    await send('paste');
    expect(page.texts()).toContain('Kale');
  });

  it('takes a row that is dragged from another shadow root', async () => {
    const movable = list('movable moveGroup="food" style="height: 240px"');
    const other = signal([{ id: 9, parentId: null, name: 'Basket' }]);
    const page = await mountInShadow([movable, movable.replace('"data"', '"other"')], { other });
    await (
      await dragTo(page, page.cell('Apple'), pointAt(page.row('Basket')))
    )();
    await page.frames();
    expect(other().map(({ name }) => name)).toEqual(['Basket', 'Apple']);
  });

  it('goes from one always-open editor to the next', async () => {
    const columns = '<tl-column field="name" /><tl-column field="price" alwaysOpen />';
    const page = await mountInShadow([list('editMode="incell"', columns)]);
    page.cell('Apple', 1).querySelector('input')!.focus();
    await page.press('ArrowDown');
    expect(page.focused).toBe(page.cell('Pear', 1).querySelector('input'));
  });

  it('opens a styled menu, and gets the focus back from it', async () => {
    const page = await mountInShadow([list('columnMenu')]);
    page.header(1).focus();
    await page.press('ArrowDown', { altKey: true });
    expect([page.focused.role, getComputedStyle(page.focused).display]).toEqual(['menuitem', 'flex']);
    await page.press('Escape');
    expect(page.focused).toBe(page.header(1));
  });

  it("shows a node's tooltip as the focus moves and the rows scroll", async () => {
    const page = await mountInShadow([list('[nodeOptions]="options"')], {
      data: signal(manyRows(50)),
      options: ({ name }) => ({ tooltip: `About ${name}` }),
    });
    await focusByKeyboard(page, page.cell('Row 4'));
    await focusByKeyboard(page, page.cell('Row 5'));
    await page.scrollTo(40);
    expect(page.one('.tl-tooltip').textContent).toBe('About Row 5');
    expect(pointAt(page.one('.tl-tooltip')).clientY).toBeCloseTo(pointAt(page.row('Row 5')).clientY, 0);
  });

  it("opens an explorer's item by Enter", async () => {
    const page = await mountInShadow(
      [
        `<tl-explorer [loadItems]="load" [columns]="[{ field: 'name' }]" (itemOpen)="opened($event.key)">
          <tl-tree-view [data]="data()" parentIdField="parentId" textField="name" selectionMode="single" />
        </tl-explorer>`,
      ],
      { load: () => [{ id: 7, name: 'Box' }], opened: jasmine.createSpy() },
    );
    await page.click(page.cell('Fruit'));
    await page.frames();
    page.cell('Box').focus();
    await page.press('Enter');
    expect(page.host.opened).toHaveBeenCalledOnceWith(7);
  });
});
