import { ALL_NAMES, editable } from '../../spec-support/edit-page';

describe('The popup', () => {
  it('is a modal dialog that is named after its row and sums up the errors', async () => {
    const page = await editable('popup');
    await page.edit(2, 'name', '');
    const dialog = page.one('[role="dialog"][aria-modal="true"]');
    expect(document.getElementById(dialog.getAttribute('aria-labelledby')!)!.textContent).toBe('Edit Apple');
    await page.answer('Save');
    expect(page.one('.tl-summary li').textContent).toBe('Name: A value is required.');
    expect(page.one<HTMLLabelElement>('.tl-label').control).toBe(page.focused);
    await page.answer('Cancel');
    expect(page.row('Apple').contains(page.focused)).toBeTrue();
  });

  it('takes a title, a size and columns', async () => {
    const popup = { title: (item: any) => `About ${item.name}`, width: '600px', height: '300px', columns: 2 };
    const page = await editable('popup', { attributes: '[popup]="popup"', fields: { popup } });
    await page.edit(2);
    expect(page.one('.tl-dialog-title').textContent).toBe('About Apple');
    expect([page.one('.tl-dialog').offsetWidth, page.one('.tl-dialog').offsetHeight]).toEqual([600, 300]);
    const [name, price] = page.all('.tl-form input').map((input) => input.getBoundingClientRect().top);
    expect(name).toBe(price);
  });

  it('takes a form template, with which the events still fire', async () => {
    const page = await editable('popup', {
      columns: `<tl-column field="name" [validators]="[required]" />
        <ng-template tlPopupForm let-form><div [formGroup]="form"><input id="own" formControlName="name" /></div></ng-template>`,
    });
    await page.edit(2, 'name', '');
    await page.answer('Save');
    expect(page.focused.id).toBe('own');
    await page.fill('Plum');
    await page.answer('Save');
    expect(page.commands()).toEqual(['edit', 'update']);
    expect(page.texts()).toContain('Plum');
  });

  it('closes with its list', async () => {
    const page = await editable('popup');
    await page.edit(2);
    page.fixture.destroy();
    expect(page.all('.tl-dialog')).toEqual([]);
  });
});

describe('The delete confirmation', () => {
  it('names the row, counts its descendants and comes before onDelete', async () => {
    const page = await editable('none', { attributes: 'confirmDelete' });
    await page.click(page.button('Fruit', 'delete'));
    await page.frames();
    expect(page.one('[role="alertdialog"] h2').textContent).toBe('Delete Fruit?');
    expect(page.one('[role="alertdialog"] p').textContent).toBe('The 2 rows below it are deleted too.');
    expect(page.focused.textContent.trim()).toBe('Cancel');
    await page.answer('Cancel');
    expect([page.commands(), page.texts()]).toEqual([[], ALL_NAMES]);

    await page.click(page.button('Fruit', 'delete'));
    await page.answer('Delete');
    expect([page.commands(), page.texts()]).toEqual([['delete'], ['Vegetables', 'Leek']]);
    expect(page.row('Vegetables').contains(page.focused)).toBeTrue();
  });
});
