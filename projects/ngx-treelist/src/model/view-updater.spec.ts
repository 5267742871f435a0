import { ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Notices } from '../shared/notices';
import { manyRows, mount } from '../spec-support/mount';
import { holdSlices } from '../spec-support/slices';

const COUNT = 60_000;
const named = (word: string, rows = manyRows(COUNT, 10)) =>
  rows.map((row) => ({ ...row, name: `${word} ${row.id}` }));

async function open(attributes = '', fields: object = {}, rows = named('Old'), content = '') {
  const page = await mount(
    `<tl-tree-list [(data)]="data" parentIdField="parentId" [(search)]="search" [(sort)]="sort" defaultExpanded editMode="incell" ${attributes}>
      <tl-column field="name" /><tl-column field="price" type="number" searchable="false" ${content} />
    </tl-tree-list>`,
    { data: signal(rows), search: signal(''), sort: signal([]), ...fields },
  );
  const slices = holdSlices();
  const draw = () => TestBed.tick();
  return {
    page,
    slices,
    draw,
    bind: (data: any[]) => (page.host.data.set(data), draw()),
    search: (text: string) => (page.host.search.set(text), draw()),
    run: (most?: number) => (slices.run(most), draw()),
    first: () => page.texts()[0],
    isBusy: () => page.one('.tl-scroller').ariaBusy === 'true',
    rowCount: () => +page.one('.tl-scroller').ariaRowCount! - 1,
    key: (key: string) => (
      page.focused.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true })),
      draw()
    ),
  };
}

/** Waits for no stable app, which a list that is at work never gives. */
async function typeOver(page, row: number, text: string) {
  page.cell(row).focus();
  page.focused.dispatchEvent(new KeyboardEvent('keydown', { key: 'F2', bubbles: true }));
  await new Promise((resolve) => setTimeout(resolve));
  page.focused.value = text;
  page.focused.dispatchEvent(new Event('input', { bubbles: true }));
}

describe('A long list', () => {
  it('says that it is loading until its first rows are indexed', async () => {
    const { page, bind, run, first, isBusy } = await open('', {}, []);
    bind(named('New'));
    expect([page.one('.tl-status').textContent.trim(), isBusy()]).toEqual(['Loading…', true]);
    run();
    expect([first(), isBusy()]).toEqual(['New 1', false]);
  });

  it('is not a list of fewer than 50,000 rows, which takes everything at once', async () => {
    const { slices, bind, search, first, rowCount } = await open('', {}, []);
    bind(named('New', manyRows(49_000)));
    search('New 48999');
    expect([slices.isPaused, first(), rowCount()]).toEqual([false, 'New 48999', 1]);
  });

  it('keeps the app from being stable while it works', async () => {
    const { page, bind, run } = await open();
    bind(named('New'));
    expect(page.fixture.isStable()).toBeFalse();
    run();
    await page.settle();
    expect(page.fixture.isStable()).toBeTrue();
  });

  for (const [what, rows] of [
    ['the same keys', () => named('New')],
    ['other keys too', () => named('New', manyRows(COUNT + 100, 10))],
  ] as const) {
    it(`takes keys and clicks on its old rows while it reloads with ${what}, and keeps their effect`, async () => {
      const { page, slices, bind, run, key } = await open(
        'selectionMode="multiple" [(selectedKeys)]="keys"',
        { keys: signal([]) },
      );
      bind(rows());
      run(3);
      page.row(0).focus();
      for (const pressed of ['ArrowLeft', 'ArrowDown', ' ']) key(pressed);
      expect([slices.isPaused, ...page.texts().slice(0, 2)]).toEqual([true, 'Old 1', 'Old 2']);
      run();
      expect(page.texts().slice(0, 2)).toEqual(['New 1', 'New 2']);
      expect([page.host.keys(), page.focused]).toEqual([[2], page.row(1)]);
    });
  }

  it('answers a method from the new rows', async () => {
    const { page, slices, bind } = await open();
    bind(named('New', manyRows(COUNT + 100, 10)));
    page.list.collapse(6005);
    expect(page.list.getItem(COUNT + 100).name).toBe(`New ${COUNT + 100}`);
    expect([page.list.isExpanded(6005), slices.isPaused]).toEqual([false, false]);
  });

  it('saves an open edit into the new rows, never over them', async () => {
    const { page, bind } = await open();
    await page.list.editRow(1, 'name');
    page.list.editForm()!.patchValue({ name: 'Typed' });
    bind(named('New'));
    expect(await page.list.saveEdit()).toBeTrue();
    expect(
      page.host
        .data()
        .slice(0, 2)
        .map(({ name }) => name),
    ).toEqual(['Typed', 'New 2']);
  });

  it('keeps an editor that was opened on an old row, although the search then hides that row', async () => {
    const { page, slices, search, run } = await open();
    search('Old 59999');
    await typeOver(page, 1, 'Typed');
    expect(slices.isPaused).toBeTrue();
    run();
    expect(page.focused.value).toBe('Typed');
    expect(await page.list.saveEdit()).toBeTrue();
    expect(
      page.host
        .data()
        .filter(({ name }) => name === 'Typed')
        .map(({ id }) => id),
    ).toEqual([11]);
  });

  it('saves nothing that was typed in an old row which the reload removes, and says so', async () => {
    const { page, bind, draw } = await open();
    const rows = named('New', manyRows(COUNT)).slice(1);
    bind(rows);
    await typeOver(page, 0, 'Typed');
    expect(await page.list.saveEdit()).toBeFalse();
    draw();
    expect([page.host.data() === rows, page.one('.tl-notice').textContent]).toEqual([
      true,
      jasmine.stringContaining('Typed'),
    ]);
  });

  it('selects the cells of all matches, not of the first ones', async () => {
    const { page, slices, search } = await open('cellRanges');
    search('Old 5999');
    page.cell(0).focus();
    page.focused.dispatchEvent(new KeyboardEvent('keydown', { key: 'a', ctrlKey: true, bubbles: true }));
    TestBed.tick();
    expect([slices.isPaused, page.all('.tl-in-range').length]).toEqual([false, page.rows().length * 2]);
  });

  it('drops data that newer data replaces', async () => {
    const { slices, bind, run, first } = await open();
    const seen = new Set();
    bind(named('Dropped'));
    run(2);
    bind(named('New'));
    while (slices.isPaused) seen.add((run(1), first()));
    expect([...seen]).toEqual(['Old 1', 'New 1']);
  });

  it('gets to show rows under a feed that never pauses, and ends on the last', async () => {
    const { page, bind, run, first } = await open('', {}, []);
    let [rows, tick] = [named('New'), 0];
    while (!page.rows().length && tick < 100) {
      bind((rows = [{ ...rows[0], name: `Tick ${++tick}` }, ...rows.slice(1)]));
      run(1);
    }
    expect(tick).toBeLessThan(100);
    run();
    expect(first()).toBe(`Tick ${tick}`);
  });

  it('shows the first matches in their final order before it has found the last, and then says how many', async () => {
    const rows = named('Old', manyRows(200_000, 10)).reverse();
    const { page, slices, search, run, rowCount, isBusy } = await open('', {}, rows);
    const announce = spyOn(Notices.prototype, 'announce');
    search('77');
    while (rowCount() === rows.length) run(1);
    const [early, earlyCount] = [page.texts().slice(0, 10), rowCount()];
    expect([slices.isPaused, isBusy()]).toEqual([true, true]);
    run();
    expect(page.texts().slice(0, 10)).toEqual(early);
    expect(rowCount()).toBeGreaterThan(earlyCount);
    const count = rows.filter(({ name }) => name.includes('77')).length;
    expect(announce.calls.allArgs()).toEqual([[`${count} rows match`]]);
  });

  it('lets a newer search cancel an older one, also once that has shown matches', async () => {
    const { page, search, run, rowCount } = await open('', {}, named('Old', manyRows(200_000)));
    search('1999');
    while (rowCount() === 200_000) run(1);
    search('19999');
    run();
    expect(page.texts()).toEqual(
      named('Old', manyRows(200_000))
        .map(({ name }) => name)
        .filter((name) => name.includes('19999'))
        .slice(0, page.texts().length),
    );
    expect(rowCount()).toBe(12);
  });

  it('sorts one wide group in slices, and shows the old order meanwhile', async () => {
    const { page, slices, draw, run, first } = await open('', {}, named('Old', manyRows(COUNT)));
    page.host.sort.set([{ field: 'price', direction: 'desc' }]);
    draw();
    expect([slices.isPaused, first()]).toEqual([true, 'Old 1']);
    run();
    expect(first()).toBe(`Old ${COUNT}`);
  });

  it('adds up the totals before the rows show', async () => {
    const { page, slices, bind, draw } = await open('', {}, manyRows(COUNT), 'aggregate="sum"');
    const rows = manyRows(COUNT).map((row) => ({ ...row, price: 2 }));
    const get = jasmine.createSpy().and.returnValue(2);
    Object.defineProperty(rows[COUNT / 2], 'price', { get });
    bind(rows);
    slices.run();
    expect(get).toHaveBeenCalledTimes(1);
    draw();
    expect(get).toHaveBeenCalledTimes(1);
    expect(page.one('.tl-footer-row [data-column="1"]').textContent.trim()).toBe('120,000');
  });

  it('groups in slices', async () => {
    const rows = manyRows(COUNT).map((row) => ({ ...row, price: row.id % 2 }));
    const { page, slices, draw, run, rowCount } = await open(
      '[groupBy]="groupBy()"',
      { groupBy: signal([]) },
      rows,
    );
    page.host.groupBy.set(['price']);
    draw();
    expect([slices.isPaused, rowCount()]).toEqual([true, COUNT]);
    run();
    expect([rowCount(), page.texts()[1]]).toEqual([COUNT + 2, 'Row 2']);
  });

  it('keeps a page that only the coming rows have', async () => {
    const { page, bind, run } = await open(
      '[pageSize]="100" [(page)]="page"',
      { page: signal(0) },
      manyRows(5),
    );
    page.host.page.set(40);
    bind(named('New', manyRows(COUNT)));
    run();
    expect([page.host.page(), page.texts()[0]]).toEqual([40, 'New 4001']);
  });

  it('takes a saved state without waiting for its first rows', async () => {
    const { page, slices, bind, run } = await open('', {}, []);
    bind(named('New'));
    page.list.setState({ version: 1, expansion: { all: false, expanded: [2], collapsed: [] } });
    expect(slices.isPaused).toBeTrue();
    run();
    expect(page.texts().slice(0, 3)).toEqual(['New 1', 'New 2', 'New 21']);
  });

  it('gives the new rows to a filter that asks the list for them', async () => {
    const app: any = {};
    const test = (row) => app.list?.getParent(row.id)?.name === 'New 7';
    const { page, bind, run, rowCount } = await open('[rowFilter]="test"', { test });
    app.list = page.list;
    bind(named('New'));
    run();
    expect([page.texts()[0], rowCount()]).toEqual(['New 7', 11]);
  });

  it('names a bad row, and goes on with the next data', async () => {
    const { bind, run, first, isBusy } = await open();
    const handleError = spyOn(TestBed.inject(ErrorHandler), 'handleError');
    bind([...named('Bad'), null]);
    run();
    expect(handleError).toHaveBeenCalledOnceWith(
      jasmine.objectContaining({ message: jasmine.stringContaining('row 60001 is null') }),
    );
    expect([first(), isBusy()]).toEqual(['Old 1', false]);
    bind(named('New'));
    run();
    expect(first()).toBe('New 1');
  });

  it('stops when it is destroyed', async () => {
    const { page, slices, bind } = await open();
    bind(named('New'));
    page.fixture.destroy();
    expect(slices.isPaused).toBeFalse();
  });
});
