import { mount } from '../../spec-support/mount';

describe('tlFooter', () => {
  for (const [aggregate, expected] of [
    ['aggregate="sum"', 'All: 16.84'],
    ['', 'All:'],
  ]) {
    it(`draws a footer cell ${aggregate ? 'with' : 'without'} a total`, async () => {
      const page = await mount(`<tl-tree-list [data]="data()" parentIdField="parentId">
        <tl-column field="name" />
        <tl-column field="price" type="number" ${aggregate}><ng-template tlFooter let-total>All: {{ total }}</ng-template></tl-column>
      </tl-tree-list>`);
      expect(page.all('.tl-footer-row [data-column="1"]').map((cell) => cell.textContent.trim())).toEqual([
        expected,
      ]);
    });
  }
});
