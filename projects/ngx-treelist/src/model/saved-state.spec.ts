import { TestBed } from '@angular/core/testing';
import version1 from '../../../../released/c6e60f4/saved-state.json';
import { mount } from '../spec-support/mount';

const list = (attributes = '', fields = {}) =>
  mount(
    `<tl-tree-list [data]="data()" parentIdField="parentId" selectionMode="multiple" [pageSize]="10" sortable ${attributes}>
      <tl-column field="name" />
      <tl-column field="price" type="number" />
      <tl-column field="id" type="number" />
    </tl-tree-list>`,
    fields,
  );

describe('saved state', () => {
  it('opens version 1 whole, and gives it back', async () => {
    const page = await list();
    page.list.setState(version1);
    await page.settle();
    expect(page.texts(1)).toEqual(['Fruit', 'Pear', 'Apple']);
    expect(page.header(0).offsetWidth).toBe(90);
    expect(page.rows()[2].ariaSelected).toBe('true');
    expect(JSON.parse(JSON.stringify(page.list.getState()))).toEqual(version1);
  });

  it('passes over damaged parts and columns that are gone', async () => {
    const page = await list();
    page.list.setState({
      version: 1,
      expansion: { all: 'yes' },
      sort: [{ field: 'gone', direction: 'asc' }, null, { field: 'name', direction: 'desc' }],
      filters: [{ field: 'name', conditions: [{ operator: 'explodes', value: 1 }] }, 7],
      columns: {
        order: 3,
        changed: [null, { id: 'gone', width: 5 }, { id: 'price', width: -1, hidden: true }],
      },
      selection: [{}],
      paging: { page: -1, pageSize: 'many' },
    });
    await page.settle();
    expect(page.texts()).toEqual(['Vegetables', 'Fruit']);
    expect(page.list.getState()).toEqual(
      jasmine.objectContaining({
        filters: [],
        selection: [],
        columns: { order: [], changed: [{ id: 'price', hidden: true }] },
      }),
    );
  });

  it('ignores what is not a state, or is of an unknown version', async () => {
    const page = await list();
    const before = page.list.getState();
    for (const state of [null, 'text', [], { version: 2, search: 'x' }]) page.list.setState(state);
    expect(page.list.getState()).toEqual(before);
  });

  describe('with a stateKey', () => {
    const stored = new Map<string, string>();
    const storage = {
      getItem: (key) => stored.get(key) ?? null,
      setItem: (key, value) => stored.set(key, value),
    };
    const persisted = () => list('stateKey="produce" [stateStorage]="storage"', { storage });
    beforeEach(() => stored.clear());

    it('is back on the next visit', async () => {
      const first = await persisted();
      first.list.expand(4);
      await first.settle();
      TestBed.resetTestingModule();
      expect((await persisted()).texts()).toEqual(['Fruit', 'Vegetables', 'Leek']);
    });

    it('warns of unreadable storage, and leaves it as it is', async () => {
      const warn = spyOn(console, 'warn');
      stored.set('produce', '{"vers');
      const page = await persisted();
      expect(page.texts()).toEqual(['Fruit', 'Vegetables']);
      page.fixture.destroy();
      expect(warn).toHaveBeenCalledTimes(1);
      expect(stored.get('produce')).toBe('{"vers');
    });
  });
});
