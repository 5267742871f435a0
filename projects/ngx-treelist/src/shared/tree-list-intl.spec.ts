import { TestBed } from '@angular/core/testing';
import { provideTreeListIntl, TREE_LIST_AR, TREE_LIST_DE, TreeListIntl } from 'ngx-treelist';
import { mount } from '../spec-support/mount';

const LIST = `
  <tl-tree-list [data]="data()" editMode="inline">
    <tl-column field="price" type="number" /><tl-command-column />
  </tl-tree-list>`;

describe('TreeListIntl', () => {
  it('takes texts from a provider, and keeps English for the rest', async () => {
    TestBed.configureTestingModule({ providers: [provideTreeListIntl({ delete: 'Remove' })] });
    const page = await mount(LIST);
    expect(page.cell(0, 1).textContent).toMatch(/Edit\s*Remove/);
  });

  it('changes texts and formats at run time', async () => {
    const page = await mount(LIST);
    const intl = TestBed.inject(TreeListIntl);
    intl.messages.set(TREE_LIST_DE);
    intl.locale.set('de');
    await page.settle();
    expect([page.header(1).textContent.trim(), page.texts()[2]]).toEqual(['Aktionen', '12,34']);
    intl.messages.set(TREE_LIST_AR);
    await page.settle();
    expect(page.header(1).textContent.trim()).toBe('الإجراءات');
  });
});
