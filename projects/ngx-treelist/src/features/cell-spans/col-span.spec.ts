import { signal } from '@angular/core';
import { By } from '@angular/platform-browser';
import { TreeListCellRanges } from 'ngx-treelist';
import { mount } from '../../spec-support/mount';

const open = () =>
  mount(
    `<tl-tree-list [(data)]="data" parentIdField="parentId" defaultExpanded editMode="incell" cellRanges>
      <tl-column field="name" width="200" [colSpan]="span" /><tl-column field="price" type="number" width="100" />
      <tl-column field="note" width="100" /><tl-command-column />
    </tl-tree-list>`,
    { span: (row) => ({ Fruit: Infinity, Apple: 2 })[row.name] },
  );

describe('colSpan', () => {
  it('joins cells up to the commands, and the arrows step over them', async () => {
    const page = await open();
    expect(
      ['Fruit', 'Apple', 'Pear'].map((name) => [page.cell(name).ariaColSpan, page.cell(name).offsetWidth]),
    ).toEqual([
      ['3', 400],
      ['2', 300],
      [null, 200],
    ]);
    await page.click(page.cell('Apple'));
    await page.press('ArrowRight');
    expect(page.focused).toBe(page.cell('Apple', 2));
    await page.press('ArrowLeft');
    expect(page.focused).toBe(page.cell('Apple'));
  });

  it('keeps covered cells from edits and pastes', async () => {
    const page = await open();
    expect(await page.list.editRow(2, 'price')).toBeFalse();
    await page.click(page.cell('Apple'));
    const ranges = page.fixture.debugElement
      .query(By.directive(TreeListCellRanges))
      .injector.get(TreeListCellRanges);
    const result = await ranges.pasteText('Apple\t9\tCrisp');
    expect(result!.refused.map(({ field }) => field)).toEqual(['price']);
    expect(page.list.getItem(2)).toEqual(jasmine.objectContaining({ price: 1.5, note: 'Crisp' }));
  });

  it('reaches into the view from a column that is not drawn', async () => {
    const columns = Array.from({ length: 60 }, (_, at) => ({
      id: `c${at}`,
      value: () => at,
      width: 100,
      colSpan: at === 1 ? () => 30 : undefined,
    }));
    const page = await mount(`<tl-tree-list [data]="data()" [columns]="columns" />`, {
      columns,
      data: signal([{ id: 1 }]),
    });
    page.one('.tl-scroller').scrollLeft = 2800;
    await page.frames();
    expect(page.cell(0, 1).ariaColSpan).toBe('30');
    expect(page.cell(0, 31).getBoundingClientRect().left).toBe(page.header(31).getBoundingClientRect().left);
  });
});
