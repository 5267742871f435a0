import { mount } from '../../spec-support/mount';
import { list, menuItem, menuLabels } from './spec-support/tools';

describe('contextMenu', () => {
  /** Resolves to whether the browser's own menu would show. */
  async function rightClick(page, element) {
    const isNative = element.dispatchEvent(
      new MouseEvent('contextmenu', { bubbles: true, cancelable: true }),
    );
    await page.settle();
    return isNative;
  }

  it('runs a built-in command with its usual event', async () => {
    const deleted = jasmine.createSpy();
    const page = await mount(list('contextMenu editMode="inline" (onDelete)="deleted($event.key)"'), {
      deleted,
    });
    expect(await rightClick(page, page.cell('Pear'))).toBeFalse();
    await page.click(menuItem(page, 'Delete'));
    expect(deleted).toHaveBeenCalledOnceWith(3);
    expect(page.texts()).not.toContain('Pear');
    expect(page.focused.closest('.tl-row')).not.toBeNull();
  });

  it('marks its row, and edits the cell that it was opened on', async () => {
    const page = await mount(list('contextMenu editMode="incell"'));
    await rightClick(page, page.cell('Pear', 3));
    expect(page.all('.tl-has-menu')).toEqual([page.row('Pear')]);
    await page.click(menuItem(page, 'Edit'));
    expect(page.focused.value).toBe('12.34');
    expect(page.all('.tl-has-menu')).toEqual([]);
  });

  it('lets the app cancel an item', async () => {
    const page = await mount(list('contextMenu (contextMenuClick)="$event.cancel()"'));
    await rightClick(page, page.cell('Pear'));
    await page.click(menuItem(page, 'Delete'));
    expect(page.texts()).toContain('Pear');
  });

  it("shows the app's items for a row, by keyboard", async () => {
    const onClick = jasmine.createSpy();
    const items = (item) => ['-', { command: 'order', label: `Order ${item.name}`, onClick }, '-', 'delete'];
    const page = await mount(list('[contextMenu]="items"'), { items });
    page.cell('Leek').focus();
    await page.press('F10', { shiftKey: true });
    expect(menuLabels(page)).toEqual(['Order Leek', 'Delete']);
    expect(page.all('.tl-menu hr').length).toBe(1);
    await page.click(page.focused);
    expect(onClick).toHaveBeenCalledOnceWith(jasmine.objectContaining({ command: 'order', key: 5 }));
    expect(page.focused).toBe(page.cell('Leek') as any);
  });

  it('offers save and cancel in an edited row, and leaves editors the native menu', async () => {
    const page = await mount(list('contextMenu editMode="inline"'));
    await rightClick(page, page.cell('Pear'));
    await page.click(menuItem(page, 'Edit'));
    expect(await rightClick(page, page.focused)).toBeTrue();
    await rightClick(page, page.one('.tl-edited .tl-toggle'));
    expect(menuLabels(page)).toEqual(['Save', 'Cancel']);
  });

  it('leaves the native menu where it has no items', async () => {
    const page = await mount(list('[contextMenu]="[]" columnMenu'));
    expect(await rightClick(page, page.cell('Pear'))).toBeTrue();
  });
});
