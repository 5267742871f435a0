import { signal } from '@angular/core';
import { manyRows, mount } from '../../spec-support/mount';

describe('tlPager', () => {
  it('replaces the pager, and turns and sizes the pages', async () => {
    const page = await mount(
      `<tl-tree-list [data]="data()" [pageSize]="2">
        <tl-column field="name" />
        <ng-template tlPager let-pages>
          <button (click)="pages.turnTo(99)">{{ pages.page }}/{{ pages.pageCount }}/{{ pages.rowCount }}</button>
          <button (click)="pages.setPageSize(3)">{{ pages.pageSize }}</button>
        </ng-template>
      </tl-tree-list>`,
      { data: signal(manyRows(5)) },
    );
    const texts = () => page.all('.tl-pager button').map((button) => button.textContent.trim());
    await page.click(page.all('.tl-pager button')[0]);
    expect([page.texts(), texts()]).toEqual([['Row 5'], ['2/3/5', '2']]);
    await page.click(page.all('.tl-pager button')[1]);
    expect([page.texts(), texts()]).toEqual([
      ['Row 4', 'Row 5'],
      ['1/2/5', '3'],
    ]);
  });
});
