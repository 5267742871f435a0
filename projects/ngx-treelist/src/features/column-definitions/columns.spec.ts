import { Component, input, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { editable } from '../../spec-support/edit-page';
import { mount, Page } from '../../spec-support/mount';

@Component({ selector: 'tl-spec-badge', template: '<b>{{ item().name }}: {{ text() }}</b>' })
class Badge {
  readonly item = input.required<any>();
  readonly text = input.required<string>();
}

@Component({
  selector: 'tl-spec-stepper',
  imports: [ReactiveFormsModule],
  template: '<input type="number" [formControl]="control()" />',
})
class Stepper {
  readonly control = input.required<FormControl>();
}

const headers = (page: Page) =>
  page.all('.tl-header-row [data-column]').map((cell) => cell.textContent.trim());

describe('[columns]', () => {
  it('come after the columns in the markup, ahead of a last command column', async () => {
    const page = await mount(
      `<tl-tree-list [data]="data()" [columns]="[{ field: 'name' }, { field: 'price', title: 'Cost' }]">
        <tl-column field="id" /><tl-command-column />
      </tl-tree-list>`,
    );
    expect(headers(page)).toEqual(['Id', 'Name', 'Cost', 'Actions']);
  });

  it('stand where tl-columns is', async () => {
    const page = await mount(
      `<tl-tree-list [data]="data()">
        <tl-column field="id" /><tl-columns [columns]="[{ field: 'name' }]" /><tl-column field="price" />
      </tl-tree-list>`,
    );
    expect(headers(page)).toEqual(['Id', 'Name', 'Price']);
  });

  it('take groups, totals, computed values, templates and components', async () => {
    const page = await mount(
      `<ng-template #loud let-item let-level="level">{{ item.name }}!{{ level }}</ng-template>
      <ng-template #heading let-title>[{{ title }}]</ng-template>
      <tl-tree-list [data]="data()" parentIdField="parentId" defaultExpanded [columns]="[
        { field: 'name', cell: loud, header: heading },
        { title: 'Money', columns: [
          { field: 'price', type: 'number', aggregate: 'sum', rollUp: false, cell: Badge },
          { id: 'twice', value: twice } ] } ]" />`,
      { Badge, twice: ({ id }) => id * 2 },
    );
    expect(headers(page)).toEqual(['[Name]', 'Price', 'Twice']);
    expect([0, 1, 2].map((column) => page.texts(column)[1])).toEqual(['Apple!1', 'Apple: 1.5', '4']);
    expect(page.one('.tl-head').textContent).toContain('Money');
    expect(page.one('.tl-footer-row').textContent).toContain('16.84');
  });

  it('edit through a component, with validators', async () => {
    const columns = [
      { field: 'name' },
      { field: 'price', type: 'number', editor: Stepper, validators: Validators.min(1) },
    ];
    const page = await editable('incell', {
      columns: '',
      attributes: '[columns]="columns"',
      fields: { columns },
    });
    await page.edit(2, 'price', '0');
    await page.press('Enter');
    expect(page.errors()).toEqual([jasmine.stringContaining('1')]);
    await page.fill('7');
    await page.press('Enter');
    expect(page.last('update').changes).toEqual({ price: 7 });
  });

  it('keep an open editor when the array is made anew, and follow its order', async () => {
    const columns = signal([{ field: 'name' }, { field: 'price' }]);
    const page = await editable('inline', {
      columns: '',
      attributes: '[columns]="columns()"',
      fields: { columns },
    });
    await page.edit(2, 'name', 'Quince');
    columns.set([{ field: 'price' }, { field: 'name' }]);
    await page.settle();
    await page.settle();
    expect(headers(page)).toEqual(['Price', 'Name']);
    expect(page.editor('Name').value).toBe('Quince');
  });
});

describe('autoColumns', () => {
  const rows = [
    {
      id: 1,
      parentId: null,
      name: 'Frame',
      cost: null,
      tags: ['a'],
      maker: { name: 'Acme' },
      due: '2027-01-20',
    },
    { id: 2, parentId: 1, name: 'Bolt', cost: 1200.5, isBought: true },
  ];
  const list = (content = '') =>
    `<tl-tree-list [(data)]="data" parentIdField="parentId" defaultExpanded autoColumns editMode="incell">${content}</tl-tree-list>`;

  it('makes a typed column for each plain field, once the rows have come', async () => {
    const page = await mount(list(), { data: signal([]) });
    page.host.data.set(rows);
    await page.settle();
    expect(headers(page)).toEqual(['Name', 'Cost', 'Maker name', 'Due', 'Is bought']);
    expect([page.texts(1)[1], page.texts(3)[0], page.texts(4)[1]]).toEqual([
      '1,200.5',
      'Jan 20, 2027',
      'Yes',
    ]);
  });

  it('leaves out the fields that have a column', async () => {
    const page = await mount(list('<tl-column field="due" title="When" />'), { data: signal(rows) });
    expect(headers(page)).toEqual(['When', 'Name', 'Cost', 'Maker name', 'Is bought']);
  });

  it('keeps its columns while rows are deleted and reloaded', async () => {
    const page = await mount(list(), { data: signal(rows) });
    await page.list.deleteRow(2);
    page.host.data.set([]);
    await page.settle();
    expect(headers(page)).toContain('Is bought');
  });
});
