import { ALL_NAMES, deferred, editable, EditPage } from '../../spec-support/edit-page';
import { harnessOf } from '../../spec-support/harness';

const withButtons = (mode: string, onClick: (event: any) => unknown = () => undefined) =>
  editable(mode, {
    fields: { onClick },
    columns: `
      <tl-toolbar><button tlCommand="add">Add</button><button tlCommand="delete"></button></tl-toolbar>
      <tl-column field="name" />
      <tl-command-column title="Do">
        <ng-template let-item>
          <button tlCommand="add"></button>
          <button tlCommand="edit" (onClick)="onClick($event)"></button>
          <button tlCommand="delete" [disabled]="item.id === 1"></button>
          <button tlCommand="print" class="mine" icon="fa fa-print" (onClick)="onClick($event)">Print</button>
          <button tlCommand="save" showInEdit (onClick)="onClick($event)"></button>
        </ng-template>
      </tl-command-column>`,
  });

const rowOf = async (page: EditPage, name: string) => (await harnessOf(page)).getRow(name);
const toolbarOf = async (page: EditPage) => (await harnessOf(page)).getToolbar();
const shownIn = async (page: EditPage, name: string) => (await rowOf(page, name)).getCommandNames();

describe('Commands', () => {
  it('add a root from the toolbar, and a child from a row, which opens', async () => {
    const page = await withButtons('inline');
    await (await toolbarOf(page)).clickCommand('add');
    expect(page.row(0).querySelector('input')).toBe(page.focused);
    await page.press('Escape');
    page.list.collapse(4);
    await page.click(page.button('Vegetables', 'add'));
    expect(page.list.isExpanded(4)).toBeTrue();
    expect(page.row(4).getAttribute('aria-level')).toBe('2');
    expect(page.last('add').parentItem.name).toBe('Vegetables');
  });

  it('warn of buttons that a command column would not show', async () => {
    const warn = spyOn(console, 'warn');
    await withButtons('inline');
    expect(warn).not.toHaveBeenCalled();
    await editable('inline', {
      columns:
        '<tl-column field="name" /><tl-command-column><button tlCommand="edit"></button></tl-command-column>',
    });
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringContaining('Put them in an <ng-template>'));
  });

  it('only delete when the edit mode is none', async () => {
    const page = await withButtons('none');
    for (const command of ['add', 'edit', 'delete']) await (await rowOf(page, 'Leek')).clickCommand(command);
    expect(page.commands()).toEqual(['delete']);
    expect(page.texts()).toEqual(ALL_NAMES.slice(0, 4));
  });

  it('act on the focused row from the toolbar', async () => {
    const page = await withButtons('inline');
    const remove = await (await toolbarOf(page)).getCommand('delete');
    expect([await remove.getLabel(), await remove.isDisabled()]).toEqual(['Delete', true]);
    await (await rowOf(page, 'Pear')).click();
    await remove.click();
    expect(page.texts()).not.toContain('Pear');
  });

  it('swap the buttons of the edited row alone', async () => {
    const page = await withButtons('inline');
    await page.edit(2);
    expect(await shownIn(page, 'Apple')).toEqual(['save']);
    expect(await shownIn(page, 'Pear')).toEqual(['add', 'edit', 'delete', 'print']);
  });

  it('take a title, an icon, classes and disabled', async () => {
    const page = await withButtons('inline');
    expect(page.header(1).textContent.trim()).toBe('Do');
    expect(page.button(0, 'print').matches('.mine.tl-button:has(.fa-print)')).toBeTrue();
    expect([0, 1].map((row) => page.button(row, 'delete').disabled)).toEqual([true, false]);
  });

  it('give a custom command its row, and Save the draft', async () => {
    const clicks: any[] = [];
    const page = await withButtons('inline', (event) => clicks.push(event));
    await (await rowOf(page, 'Pear')).clickCommand('print');
    await page.edit(2, 'name', 'Plum');
    await (await rowOf(page, 'Plum')).clickCommand('save');
    expect(clicks.map(({ command, item, parentItem }) => [command, item.name, parentItem.name])).toEqual([
      ['print', 'Pear', 'Fruit'],
      ['save', 'Plum', 'Fruit'],
    ]);
    expect(page.item(2).name).toBe('Plum');
  });

  for (const cancels of [true, false]) {
    it(`wait for a click handler that ${cancels ? 'cancels' : 'agrees'} later`, async () => {
      const check = deferred();
      const page = await withButtons('inline', (event) =>
        event.waitUntil(check.promise.then(() => cancels && event.cancel())),
      );
      await page.click(page.button('Pear', 'edit'));
      expect(page.commands()).toEqual([]);
      check.resolve();
      await page.settle();
      expect(page.commands()).toEqual(cancels ? [] : ['edit']);
    });
  }

  for (const [mode, ...commands] of [
    ['none', 'delete'],
    ['incell', 'add', 'delete'],
    ['inline', 'add', 'edit', 'delete'],
    ['popup', 'add', 'edit', 'delete'],
  ]) {
    it(`default to the buttons of ${mode} mode`, async () => {
      expect(await shownIn(await editable(mode), 'Fruit')).toEqual(commands);
    });
  }

  it('resolve to the outcome when code gives them', async () => {
    const page = await editable('inline');
    const { list } = page;
    expect([await list.editRow(99), await list.addRow(99), await list.editRow(2, 'id')]).toEqual([
      false,
      false,
      false,
    ]);
    await expectAsync(list.editRow(2, 'colour')).toBeRejectedWithError(/No column has the field "colour"/);
    expect([await list.addRow(1), await list.saveEdit(), await list.cancelEdit()]).toEqual([
      true,
      false,
      true,
    ]);
    await list.editRow(2);
    list.editForm()!.patchValue({ price: 4 });
    expect(await list.saveEdit()).toBeTrue();
    expect(page.item(2).price).toBe(4);
  });
});
