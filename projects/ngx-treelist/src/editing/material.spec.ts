import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { MatButtonModule } from '@angular/material/button';
import { MatCheckboxModule } from '@angular/material/checkbox';
import { MATERIAL_ANIMATIONS, provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatIconModule } from '@angular/material/icon';
import { MatInputModule } from '@angular/material/input';
import { MatSelectModule } from '@angular/material/select';
import { editable, EditPage } from '../spec-support/edit-page';
import { deepFreeze } from '../spec-support/mount';

const imports = [
  MatAutocompleteModule,
  MatButtonModule,
  MatCheckboxModule,
  MatDatepickerModule,
  MatIconModule,
  MatInputModule,
  MatSelectModule,
];
const editor = (field: string, content: string, attributes = '') =>
  `<tl-column field="${field}" ${attributes}><ng-template tlEditor let-control>${content}</ng-template></tl-column>`;
const inField = (content: string) => `<mat-form-field appearance="outline">${content}</mat-form-field>`;
const OPTIONS = '<mat-option value="kg">kg</mat-option><mat-option value="m">m</mat-option>';
const DATE_PICKER = inField(
  '<input matInput [matDatepicker]="picker" [formControl]="control" /><mat-datepicker-toggle matIconSuffix [for]="picker" /><mat-datepicker #picker />',
);
const COLUMNS = [
  editor('name', inField('<input matInput [formControl]="control" />')),
  editor('unit', inField(`<mat-select [formControl]="control">${OPTIONS}</mat-select>`)),
  editor(
    'note',
    inField(
      `<input matInput [matAutocomplete]="auto" [formControl]="control" /><mat-autocomplete #auto>${OPTIONS}</mat-autocomplete>`,
    ),
  ),
  editor('due', DATE_PICKER, 'type="date"'),
  editor('isBought', '<mat-checkbox [formControl]="control" />', 'type="boolean"'),
].join('');
const ROW = {
  id: 1,
  name: 'Bolt',
  unit: 'kg',
  note: 'old',
  due: '2027-01-20',
  isBought: 0,
  count: 3,
  code: '7',
};

const parts = (mode: string, columns = COLUMNS, row: object = ROW) =>
  editable(mode, { columns, imports, fields: { data: signal(deepFreeze([{ ...row }, { ...row, id: 2 }])) } });
const enter = (page: EditPage) => page.press('Enter', { keyCode: 13 });
const pickDay = async (page: EditPage, day: string) => {
  await page.click(page.one('mat-datepicker-toggle button'));
  await page.frames();
  await page.click(page.all('.mat-calendar-body-cell').find((cell) => cell.textContent.trim() === day)!);
  await page.frames();
};

describe('Angular Material', () => {
  beforeEach(() => {
    TestBed.configureTestingModule({
      providers: [
        provideNativeDateAdapter(),
        { provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } },
      ],
    });
  });

  for (const mode of ['incell', 'inline', 'popup', 'batch']) {
    describe(`editors, ${mode}`, () => {
      const savedChanges = async (page: EditPage) => {
        expect(page.list.editForm()).withContext('the edit has ended').toBeNull();
        const saved = page.list.getItem(1);
        return Object.fromEntries(Object.entries(saved).filter(([field, value]) => value !== ROW[field]));
      };

      it('save an input', async () => {
        const page = await parts(mode);
        await page.edit(1, 'name', 'Nut');
        await enter(page);
        expect(await savedChanges(page)).toEqual({ name: 'Nut' });
      });

      it('name a select by its column, and save it by Enter after a pick', async () => {
        const page = await parts(mode);
        await page.edit(1, 'unit');
        expect([page.focused.ariaLabel, page.focused.getAttribute('aria-labelledby')]).toEqual([
          'Unit',
          null,
        ]);
        await enter(page);
        await page.frames();
        await page.press('ArrowDown', { keyCode: 40 });
        await enter(page);
        await page.frames();
        expect(page.list.editForm()!.value.unit).toBe('m');
        await enter(page);
        expect(await savedChanges(page)).toEqual({ unit: 'm' });
      });

      it('wait for the letters typed on a select', async () => {
        const page = await parts(mode);
        await page.edit(1, 'unit');
        await page.press('m', { keyCode: 77 });
        await enter(page);
        await page.until(() => !page.list.editForm());
        expect(await savedChanges(page)).toEqual({ unit: 'm' });
      });

      it('read a typed day as the column does, and keep one that does not exist', async () => {
        const page = await parts(mode);
        for (const text of ['2/30/2027', '5']) {
          await page.edit(1, 'due', text);
          await enter(page);
          expect([page.focused.value, page.focused.ariaInvalid]).toEqual([text, 'true']);
        }
        await page.fill('2027-01-28');
        page.focused.dispatchEvent(new Event('blur'));
        expect(page.focused.value).toBe('1/28/2027');
        await enter(page);
        expect(await savedChanges(page)).toEqual({ due: '2027-01-28' });
      });

      it('save the free text of an autocomplete by Enter', async () => {
        const page = await parts(mode);
        await page.edit(1, 'note', 'free');
        expect(page.focused.ariaExpanded).toBe('true');
        await enter(page);
        expect(await savedChanges(page)).toEqual({ note: 'free' });
      });

      it("leave Enter to an autocomplete's active option", async () => {
        const page = await parts(mode);
        await page.edit(1, 'note', 'k');
        await page.press('ArrowDown', { keyCode: 40 });
        await enter(page);
        expect(page.list.editForm()!.value.note).toBe('kg');
      });

      it("save a picked day, and a checkbox, in their fields' form", async () => {
        const page = await parts(mode);
        await page.edit(1, 'due');
        expect([page.focused.value, page.list.dirty()]).toEqual(['1/20/2027', false]);
        await pickDay(page, '28');
        await enter(page);
        await page.edit(1, 'isBought');
        page.focused.click();
        await enter(page);
        expect(await savedChanges(page)).toEqual({ due: '2027-01-28', isBought: 1 });
      });
    });
  }

  for (const density of ['compact', 'normal', 'comfortable']) {
    it(`editors and buttons keep a ${density} row's height`, async () => {
      const buttons = `<tl-command-column><ng-template><button matIconButton tlCommand="save" showInEdit iconOnly></button>
        <button matButton tlCommand="cancel" showInEdit></button></ng-template></tl-command-column>`;
      const page = await editable('inline', {
        columns: COLUMNS + buttons,
        imports,
        attributes: `density="${density}"`,
        fields: { data: signal([ROW]) },
      });
      const height = page.row(0).offsetHeight;
      await page.edit(1);
      expect(page.row(0).offsetHeight).toBe(height);
      for (const part of page.all('.tl-row :is(.mat-mdc-text-field-wrapper, mat-checkbox, button)'))
        expect(part.offsetHeight).withContext(part.className).toBeLessThan(height);
    });
  }

  it("a first key replaces an autocomplete's text", async () => {
    const page = await parts('incell');
    await page.click(page.cell(0, 2));
    await page.type('z');
    expect(page.focused.value).toBe('z');
  });

  it('a date that cannot be read is not saved as none', async () => {
    const page = await parts('incell');
    await page.edit(1, 'due', 'soon');
    await enter(page);
    expect([page.item(1).due, page.errors().length]).toEqual(['2027-01-20', 1]);
  });

  it('a picked day is saved as text in a column that has no type, and as sampleValue says where no row has one', async () => {
    const page = await parts(
      'inline',
      editor('due', DATE_PICKER) + editor('next', DATE_PICKER, 'type="date" sampleValue="2030-01-01"'),
    );
    await page.edit(1, 'due');
    await pickDay(page, '28');
    await page.fill('2/3/2027', page.editor('Next'));
    await page.list.saveEdit();
    expect(page.last('update').changes).toEqual({ due: '2027-01-28', next: '2027-02-03' });
  });

  it('buttons run commands and keep their own look', async () => {
    const page = await parts(
      'inline',
      `<tl-toolbar><button matButton="filled" tlCommand="add"></button></tl-toolbar><tl-column field="name" />
      <tl-command-column><ng-template>
        <button matIconButton tlCommand="delete"><mat-icon>delete</mat-icon></button>
        <button matButton tlCommand="save" showInEdit>Keep</button>
      </ng-template></tl-command-column>`,
    );
    const add = page.one('tl-toolbar button');
    expect([add.textContent.trim(), add.matches('.mat-mdc-unelevated-button:not(.tl-button)')]).toEqual([
      'Add',
      true,
    ]);
    expect(page.button(0, 'delete').querySelector('.tl-unseen')!.textContent).toBe('Delete');
    expect(page.button(0, 'save').checkVisibility()).toBeFalse();

    await page.click(add);
    await page.fill('Nut');
    expect(page.button(0, 'save').textContent.trim()).toBe('Keep');
    await page.click(page.button(0, 'save'));
    await page.click(page.button(1, 'delete'));
    expect(page.texts()).toEqual(['Nut', 'Bolt']);
  });
});

describe("An editor of the app's own", () => {
  it('gets the first key, also as a number input or a select', async () => {
    const page = await parts(
      'incell',
      editor('count', '<input type="number" [formControl]="control" />', 'type="number"') +
        editor('unit', '<select [formControl]="control"><option>kg</option><option>m</option></select>'),
    );
    await page.click(page.cell(0, 0));
    await page.type('1');
    expect(page.list.editForm()!.value.count).toBe(1);
    await page.type('Enter');
    await page.click(page.cell(0, 1));
    await page.type('m', 'Enter');
    expect([page.item(1).count, page.item(1).unit]).toEqual([1, 'm']);
  });

  it('keeps text that a number input cannot read', async () => {
    const page = await parts(
      'incell',
      editor('count', '<input type="number" [formControl]="control" />', 'type="number"'),
    );
    await page.edit(1, 'count');
    document.execCommand('insertText', false, '1e');
    await page.type('Enter');
    expect([page.item(1).count, page.focused.validity.badInput, page.focused.ariaInvalid]).toEqual([
      3,
      true,
      'true',
    ]);
    for (let typed = 2; typed > 0; typed--) document.execCommand('delete');
    await page.type('Enter');
    expect(page.item(1).count).toBeNull();
  });

  it('saves text as a number and a number as text, where the fields have that form', async () => {
    const page = await parts(
      'inline',
      editor('count', '<input [formControl]="control" />', 'type="number"') +
        editor('code', '<input type="number" [formControl]="control" />'),
    );
    await page.edit(1, 'count', '12.5');
    await page.fill('8', page.editor('Code'));
    await page.list.saveEdit();
    expect(page.last('update').changes).toEqual({ count: 12.5, code: '8' });
  });
});
