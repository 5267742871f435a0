import { ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { mount } from '../spec-support/mount';

const list = (columns, attributes = '') =>
  `<tl-tree-list [data]="data()" parentIdField="parentId" aria-label="Produce" defaultExpanded ${attributes}>${columns}</tl-tree-list>`;
const oneRow = (row) => ({ data: signal([{ id: 1, ...row }]) });

describe('tl-column', () => {
  it('formats through Intl', async () => {
    const columns = `<tl-column field="a" type="number" /><tl-column field="b" type="currency" [format]="{ currency: 'EUR' }" />
      <tl-column field="c" type="percent" /><tl-column field="d" type="date" [format]="{ dateStyle: 'long' }" />`;
    const page = await mount(
      list(columns, 'locale="de"'),
      oneRow({ a: 1234.5, b: 3, c: 0.25, d: '2024-03-01' }),
    );
    expect([0, 1, 2, 3].flatMap((at) => page.texts(at))).toEqual([
      '1.234,5',
      '3,00\u00a0€',
      '25\u00a0%',
      '1. März 2024',
    ]);
  });

  it('draws links and images, and leaves script addresses as text', async () => {
    const columns = `<tl-column field="good" type="link" /><tl-column field="bad" type="link" />
      <tl-column field="picture" type="imageLink" hrefField="good" altField="name" />`;
    const picture = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg"/>';
    const page = await mount(
      list(columns),
      oneRow({ good: '#pear', bad: ' Java\tScript:void 0', picture, name: 'Pear' }),
    );
    expect(page.all('.tl-row a').map((link) => link.getAttribute('href'))).toEqual(['#pear', '#pear']);
    expect(page.texts(1)).toEqual(['Java\tScript:void 0']);
    expect(page.one<HTMLImageElement>('.tl-row a img').alt).toBe('Pear');
  });

  it('takes computed values, templates and classes', async () => {
    const columns = `<tl-column field="name">
        <ng-template tlHeader let-title>{{ title }}!</ng-template>
        <ng-template tlCell let-item let-level="level">{{ item.name }} {{ level }}</ng-template>
      </tl-column><tl-column title="Double" [value]="double" [cellClass]="dear" />`;
    const page = await mount(list(columns, '[rowClass]="dear"'), {
      double: (item) => item.price && item.price * 2,
      dear: (item) => (item.price > 10 ? 'dear' : null),
    });
    expect(page.header(0).textContent.trim()).toBe('Name!');
    expect(page.texts(1)).toEqual(['', '3', '24.68', '', '6']);
    expect(page.all('.dear')).toEqual([page.row('Pear 1'), page.cell('Pear 1', 1)]);
  });

  it('shows cut-off text to the keyboard until Escape', async () => {
    const name = 'Far too long for so narrow a column';
    const page = await mount(list('<tl-column field="name" width="120" />'), oneRow({ name }));
    page.cell(0).focus({ focusVisible: true } as FocusOptions);
    await page.press('Home');
    await page.frames();
    expect(page.one(':popover-open').textContent).toBe(name);
    await page.press('Escape');
    expect(page.all(':popover-open')).toEqual([]);
  });

  for (const [columns, message] of [
    ['<tl-column title="Empty" />', /Column "Empty" has nothing to show/],
    ['<tl-column field="name" /><tl-column field="name" />', /Two columns have the id "name"/],
  ] as const) {
    it(`reports ${columns}`, async () => {
      const handleError = jasmine.createSpy();
      TestBed.configureTestingModule({
        providers: [{ provide: ErrorHandler, useValue: { handleError } }],
        rethrowApplicationErrors: false,
      });
      await mount(list(columns));
      expect(handleError.calls.first().args[0].message).toMatch(message);
    });
  }
});
