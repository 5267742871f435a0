import { ALL_NAMES, deferred, editable, EditPage } from '../editing/spec-support/edit-page';

const withButtons = (mode: string, onClick: (event: any) => unknown = () => undefined) =>
  editable(mode, {
    fields: { onClick },
    columns: `
      <tl-toolbar><button tlCommand="add" id="add">Add</button><button tlCommand="delete" id="delete"></button></tl-toolbar>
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

const shownIn = (page: EditPage, row: number) =>
  [...page.row(row).querySelectorAll<HTMLElement>('[data-command]:not([hidden])')].map(
    (button) => button.dataset['command'],
  );

describe('Commands', () => {
  it('add a root from the toolbar, and a child from a row, which opens', async () => {
    const page = await withButtons('inline');
    await page.click(page.one('#add'));
    expect(page.row(0).querySelector('input')).toBe(page.focused);
    await page.press('Escape');
    page.list.collapse(4);
    await page.click(page.button('Vegetables', 'add'));
    expect(page.list.isExpanded(4)).toBeTrue();
    expect(page.row(4).getAttribute('aria-level')).toBe('2');
    expect(page.last('add').parentItem.name).toBe('Vegetables');
  });

  it('only delete when the edit mode is none', async () => {
    const page = await withButtons('none');
    for (const command of ['add', 'edit', 'delete']) await page.click(page.button('Leek', command));
    expect(page.commands()).toEqual(['delete']);
    expect(page.texts()).toEqual(ALL_NAMES.slice(0, 4));
  });

  it('act on the focused row from the toolbar', async () => {
    const page = await withButtons('inline');
    expect(page.one('#delete').getAttribute('aria-disabled')).toBe('true');
    await page.click(page.cell('Pear'));
    await page.click(page.one('#delete'));
    expect(page.texts()).not.toContain('Pear');
  });

  it('swap the buttons of the edited row alone', async () => {
    const page = await withButtons('inline');
    await page.edit(2);
    expect(shownIn(page, 1)).toEqual(['save']);
    expect(shownIn(page, 2)).toEqual(['add', 'edit', 'delete', 'print']);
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
    await page.click(page.button('Pear', 'print'));
    await page.edit(2, 'name', 'Plum');
    await page.click(page.button(1, 'save'));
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
      expect(shownIn(await editable(mode), 0)).toEqual(commands);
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
