import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { By } from '@angular/platform-browser';
import { TreeList, TreeListBatch, TreeListColumn, TreeListDialogs } from 'ngx-treelist';
import { mount, Page, produce } from '../../spec-support/mount';

@Component({
  imports: [TreeList, TreeListColumn],
  template: `<tl-tree-list [data]="rows" editMode="popup" confirmDelete
    ><tl-column field="name"
  /></tl-tree-list>`,
})
class WithoutDialogs {
  rows = produce();
}

describe('What an edit mode brings along', () => {
  for (const [attributes, hasDialogs, hasBatch] of [
    ['editMode="incell"', false, false],
    ['editMode="inline" confirmDelete', true, false],
    ['editMode="inline" unsavedEdits="ask"', true, false],
    ['editMode="popup"', true, false],
    ['editMode="batch"', false, true],
    [`[editMode]="'incell'"`, true, true],
  ] as const) {
    it(`is right for ${attributes}`, async () => {
      const { fixture } = await mount(
        `<tl-tree-list ${attributes}><tl-column field="name" /></tl-tree-list>`,
      );
      const has = (directive) => !!fixture.debugElement.query(By.directive(directive));
      expect([has(TreeListDialogs), has(TreeListBatch)]).toEqual([hasDialogs, hasBatch]);
    });
  }

  it('names the import that a dialog lacks, and changes nothing', async () => {
    const page = new Page(TestBed.createComponent(WithoutDialogs));
    await page.settle();
    await expectAsync(page.list.editRow(2)).toBeRejectedWithError(/Add TreeListDialogs/);
    await expectAsync(page.list.deleteRow(2)).toBeRejectedWithError(/Add TreeListDialogs/);
    expect([page.list.editForm(), page.list.getItem(2).name]).toEqual([null, 'Apple']);
  });
});
