import { button, commands, deferred, editable, editors } from '../spec-support/editable';

const shown = (row: HTMLElement) =>
  [...row.querySelectorAll('button:not([hidden])')].map((element) => element.textContent.trim());
const columns = `
  <tl-column field="name" />
  <tl-command-column title="Actions">
    <ng-template let-item>
      <button tlCommand="edit" class="mine" (onClick)="clicked($event)">Edit</button>
      @if (item.parentId) { <button tlCommand="delete" [disabled]="item.id === 3">Delete</button> }
      <button tlCommand="star" icon="add" (onClick)="clicked($event)">Star</button>
      <button tlCommand="save" showInEdit>Save</button>
    </ng-template>
  </tl-command-column>`;

describe('commands', () => {
  const defaults = {
    none: ['Delete'],
    incell: ['Add child', 'Delete'],
    inline: ['Add child', 'Edit', 'Delete'],
    popup: ['Add child', 'Edit', 'Delete'],
  };
  for (const [mode, labels] of Object.entries(defaults)) {
    it(`have the right buttons in ${mode} mode`, async () => {
      expect(shown((await editable(mode)).row('Apple'))).toEqual(labels);
    });
  }

  it('only delete when the edit mode is none', async () => {
    const page = await editable('none');
    await page.click(button(page, 'Add'));
    await page.list.editRow(2);
    await page.click(button(page, 'Delete'));
    expect([commands(page), page.texts()]).toEqual([['delete'], ['Vegetables', 'Leek']]);
  });

  it('add a root from the toolbar, and a child from a row, opening it', async () => {
    const page = await editable('inline');
    await page.click(button(page, 'Add'));
    expect([page.row(0).ariaLevel, page.host.events[0].parentItem]).toEqual(['1', null]);
    await page.press('Escape');
    page.list.collapse(1);
    await page.click(button(page, 'Add child'));
    expect(page.rows().map((row) => row.ariaLevel)).toEqual(['1', '2', '2', '2', '1', '2']);
    expect(page.row(1).contains(page.focused)).toBeTrue();
  });

  it('give the template its row, and swap buttons while that row is edited', async () => {
    const page = await editable('inline', { columns, fields: { clicked: () => undefined } });
    await page.click(page.row('Apple').querySelector('.mine')!);
    expect(page.rows().slice(0, 3).map(shown)).toEqual([
      ['Edit', 'Star'],
      ['Save'],
      ['Edit', 'Delete', 'Star'],
    ]);
    expect(page.row(2).querySelector<HTMLButtonElement>('[data-command="delete"]')!.disabled).toBeTrue();
    expect(page.header(1).textContent.trim()).toBe('Actions');
  });

  it("raise a custom command's event with the row", async () => {
    const clicked = jasmine.createSpy();
    const page = await editable('inline', { columns, fields: { clicked } });
    await page.click(page.row('Apple').querySelector('[data-command="star"]')!);
    const [fruit, apple] = page.host.data();
    expect(clicked).toHaveBeenCalledOnceWith(
      jasmine.objectContaining({ command: 'star', item: apple, parentItem: fruit, isNew: false }),
    );
  });

  it("let a button's own event cancel the command after awaiting", async () => {
    const work = deferred();
    const clicked = (event) => event.waitUntil(work.promise.then(() => event.cancel()));
    const page = await editable('inline', { columns, fields: { clicked } });
    await page.click(button(page, 'Edit'));
    work.resolve();
    await page.settle();
    expect([commands(page), editors(page)]).toEqual([[], []]);
  });
});
