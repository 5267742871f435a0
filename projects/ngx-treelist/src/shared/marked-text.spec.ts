import { signal } from '@angular/core';
import { mount } from '../spec-support/mount';

describe('Search marks', () => {
  it('follow the search in plain cells and links, and leave markup as text', async () => {
    const search = signal('<b>');
    const page = await mount(
      `<tl-tree-list [data]="data()" [search]="search()">
        <tl-column field="name" /><tl-column field="site" type="link" />
      </tl-tree-list>`,
      { search, data: signal([{ id: 1, name: '<b>Bean</b> <B>', site: 'https://example.com/bean' }]) },
    );
    const marks = () => page.all('.tl-row mark').map((mark) => mark.textContent);
    expect(marks()).toEqual(['<b>', '<B>']);
    search.set('bean');
    await page.settle();
    expect(marks()).toEqual(['Bean', 'bean']);
    expect([page.texts(0), page.texts(1)]).toEqual([['<b>Bean</b> <B>'], ['https://example.com/bean']]);
    expect(page.all('.tl-row b')).toEqual([]);
    search.set('');
    await page.settle();
    expect(marks()).toEqual([]);
  });

  it('cover a letter together with its accent', async () => {
    const page = await mount(
      `<tl-tree-list [data]="data()" search="cafe i"><tl-column field="name" /></tl-tree-list>`,
      { data: signal([{ id: 1, name: 'Café İzmir, Cafe\u0301 I\u0307zmir' }]) },
    );
    expect(page.all('.tl-row mark').map((mark) => mark.textContent)).toEqual([
      'Café İ',
      'Cafe\u0301 I\u0307',
    ]);
  });
});
