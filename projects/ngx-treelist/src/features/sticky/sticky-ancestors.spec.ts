import { signal } from '@angular/core';
import { manyRows, mount, Page } from '../../spec-support/mount';

const sticky = () =>
  mount(
    `<tl-tree-list [data]="data()" parentIdField="parentId" [defaultExpanded]="true" stickyAncestors>
      <tl-column field="name" />
    </tl-tree-list>`,
    { data: signal(manyRows(8420, 20)) },
  );
const stuck = (page: Page) => page.all('tl-sticky-rows .tl-row');

describe('sticky ancestors', () => {
  it('shows the ancestors of the rows in view, and none at the top', async () => {
    const page = await sticky();
    expect(stuck(page)).toEqual([]);
    await page.scrollTo(36 * 8);
    expect(stuck(page).map((row) => row.textContent)).toEqual(['Row 1', 'Row 21']);
  });

  it('never covers the focused row', async () => {
    const page = await sticky();
    await page.scrollTo(36 * 8);
    page.row('Row 430').focus();
    for (let step = 0; step < 4; step++) await page.press('ArrowUp');
    expect(page.focused.getBoundingClientRect().top).toBe(stuck(page)[1].getBoundingClientRect().bottom);
  });

  it('goes to a stuck row that is clicked', async () => {
    const page = await sticky();
    await page.scrollTo(36 * 8);
    await page.click(stuck(page)[1]);
    expect(page.focused).toBe(page.row('Row 21'));
  });
});
