import {
  HttpErrorResponse,
  HttpHeaders,
  HttpResponse,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { treeListRestDataSource, treeListRestSource } from 'ngx-treelist/http';
import { firstValueFrom, of, throwError } from 'rxjs';
import { mountServer } from '../../src/features/server-mode/spec-support/server-page';
import { produce } from '../../src/spec-support/mount';

/** `answer` may replace the reply to a write that has been stored. */
function restApi(answer = (_method: string, row: any): any => ({ body: row })) {
  const api = { rows: produce() as any[], sent: [] as any[] };
  const serve = ({ method, url, params, body }) => {
    const id = +url.split('/')[2];
    const old = api.rows.find((row) => row.id === id);
    if (method === 'GET' && !id) {
      const parent = params.get('parentId');
      const all = api.rows.filter((row) => parent === null || String(row.parentId ?? '') === parent);
      const start = +params.get('skip');
      return {
        body: all.slice(start, start + (+params.get('take') || Infinity)),
        headers: new HttpHeaders({ 'X-Total-Count': all.length }),
      };
    }
    if (method === 'GET') return { body: old };
    api.sent.push([method, url, body]);
    if (body?.name === 'Taken') return { status: 422, error: { errors: { name: ['That name is taken.'] } } };
    const row = { ...(method === 'PATCH' && old), ...body, id: id || 90 + api.sent.length };
    api.rows =
      method === 'POST'
        ? [...api.rows, row]
        : api.rows.flatMap((each) => (each !== old ? each : method === 'DELETE' ? [] : row));
    return answer(method, row);
  };
  const intercept = (request) => {
    const reply = serve(request);
    return reply.status >= 400 ? throwError(() => new HttpErrorResponse(reply)) : of(new HttpResponse(reply));
  };
  TestBed.configureTestingModule({ providers: [provideHttpClient(withInterceptors([intercept]))] });
  return api;
}

/** The source needs an injector, which would keep `mount` from configuring its module. */
async function listed(options = {}, attributes = 'editMode="inline"') {
  let source;
  const made = () =>
    (source ??= TestBed.runInInjectionContext(() =>
      treeListRestSource<any>({ url: '/food', hasChildren: ({ id }) => id === 1 || id === 4, ...options }),
    ));
  const server: any = Object.fromEntries(
    ['children', 'write', 'watch'].map((name) => [name, (...given) => made()[name](...given)]),
  );
  const mounted = await mountServer(`defaultExpanded movable ${attributes}`, { server });
  await mounted.shows('Fruit', 'Apple', 'Pear', 'Vegetables', 'Leek');
  const { list } = mounted.page;
  const save = (values) => (list.editForm()!.patchValue(values), list.saveEdit());
  return { ...mounted, list, save };
}

const REPLIES = {
  'the row': undefined,
  'nothing but a Location': (_, { id }) => ({
    status: 204,
    headers: new HttpHeaders({ Location: `/food/${id}` }),
  }),
  'only the id': (_, { id }) => ({ body: { id } }),
  nothing: () => ({ status: 204 }),
};

describe('treeListRestSource', () => {
  for (const [name, answer] of Object.entries(REPLIES)) {
    it(`adds, edits and deletes where the API answers with ${name}`, async () => {
      spyOn(console, 'warn');
      const api = restApi(answer);
      const { list, save, shows } = await listed();
      await list.addRow(4);
      expect(await save({ name: 'Kale' })).toBeTrue();
      await shows('Fruit', 'Apple', 'Pear', 'Vegetables', 'Leek', 'Kale');
      await list.editRow(91);
      await save({ price: 2 });
      await list.deleteRow(2);
      await list.editRow(3);
      list.editForm()!.patchValue({ name: 'Pea' });
      await list.saveEdit();
      await shows('Fruit', 'Pea', 'Vegetables', 'Leek', 'Kale');
      expect(api.sent).toEqual([
        ['POST', '/food', { name: 'Kale', parentId: 4 }],
        ['PATCH', '/food/91', { price: 2 }],
        ['DELETE', '/food/2', null],
        ['PATCH', '/food/3', { name: 'Pea' }],
      ]);
      expect([list.getItem(91).price, list.dirty()]).toEqual([2, false]);
    });
  }

  it('moves a row to another parent with a PUT, and says that it keeps no order', async () => {
    const api = restApi();
    const { page, shows } = await listed({ updateMethod: 'PUT' });
    await page.list.moveRows([3], { parentKey: 4, beforeKey: null });
    await shows('Fruit', 'Apple', 'Vegetables', 'Pear', 'Leek');
    expect(api.sent).toEqual([['PUT', '/food/3', { id: 3, parentId: 4, name: 'Pear', price: 12.34 }]]);
    await page.list.moveRows([4], { parentKey: null, beforeKey: 1 });
    await page.settle();
    expect(page.one('tl-notice-bar').textContent).toContain('keeps no order');
  });

  it('puts field errors on their controls', async () => {
    restApi();
    const { list, save } = await listed();
    await list.editRow(2);
    expect([await save({ name: 'Taken' }), list.editForm()!.get('name')!.errors]).toEqual([
      false,
      { server: 'That name is taken.' },
    ]);
  });

  it('never repeats a POST, and shows the row if it was stored after all', async () => {
    const api = restApi(() => ({ status: 502 }));
    const { page, list, save, notice } = await listed();
    await list.addRow(4);
    expect(await save({ name: 'Kale' })).toBeFalse();
    await page.until(() => list.getItem(91));
    expect([api.sent.length, notice(), list.editForm()!.value.name]).toEqual([
      1,
      jasmine.stringContaining('may have been saved'),
      'Kale',
    ]);
  });

  it('sorts in the browser, and says that it cannot search', async () => {
    restApi();
    const { page, shows, notice } = await listed();
    page.host.sort.set([{ field: 'name', direction: 'desc' }]);
    await shows('Vegetables', 'Leek', 'Fruit', 'Pear', 'Apple');
    page.host.search.set('a');
    await shows();
    expect(notice()).toContain('cannot search');
  });

  it('reads an API that has pages', async () => {
    restApi();
    const pageParams = jasmine.createSpy().and.callFake((skip, take) => ({ skip, take }));
    await listed({ pageParams }, 'blockSize="1"');
    expect(pageParams).toHaveBeenCalledWith(1, 1);
  });

  it('names what it misses in a reply', async () => {
    restApi();
    const query = { sort: [], filters: [] };
    for (const [options, message] of [
      [{ idField: 'key' }, /no "key"/],
      [{ rowsOf: () => ({}) }, /not an array/],
      [{ pageParams: () => ({}), countOf: () => NaN }, /countOf/],
    ] as any) {
      const source: any = TestBed.runInInjectionContext(() =>
        treeListRestSource({ url: '/food', ...options }),
      );
      await expectAsync(
        firstValueFrom(source.children({ parentKey: null, offset: 0, limit: 9, query })),
      ).toBeRejectedWithError(message);
    }
  });
});

describe('treeListRestDataSource', () => {
  const made = (options = {}) =>
    TestBed.runInInjectionContext(() => treeListRestDataSource<any>({ url: '/food', ...options }));

  it('loads every row, or with hasChildren the top level', async () => {
    restApi();
    const [all, top] = await Promise.all(
      [made(), made({ hasChildren: () => true })].map((source) => firstValueFrom(source.load())),
    );
    expect([all.length, top.map(({ name }) => name)]).toEqual([5, ['Fruit', 'Vegetables']]);
  });

  it('passes over the rows of other parents, from an API that ignores the parameter', async () => {
    restApi();
    const source = made({ hasChildren: () => true, childrenOf: () => ({}) });
    const lists = await Promise.all(
      [source.load(), source.loadChildren({}, 1)].map((list) => firstValueFrom(list)),
    );
    expect(lists.map((rows) => rows.map(({ name }) => name))).toEqual([
      ['Fruit', 'Vegetables'],
      ['Apple', 'Pear'],
    ]);
  });

  it('reads and writes the top level by rootParentId', async () => {
    const api = restApi();
    api.rows = api.rows.map((row) => ({ ...row, parentId: row.parentId ?? 0 }));
    const source = made({ hasChildren: () => true, rootParentId: 0 });
    expect((await firstValueFrom(source.load())).map(({ parentId }) => parentId)).toEqual([null, null]);
    await source.create({ name: 'Nuts', parentId: null });
    await source.move({ keys: [2], parentKey: null });
    expect(api.sent.map(([, , body]) => body.parentId)).toEqual([0, 0]);
  });

  for (const status of [204, 502]) {
    it(`finds a new row beside an older twin after a bare ${status}`, async () => {
      const api = restApi(() => ({ status }));
      const source = made();
      await firstValueFrom(source.load());
      for (const id of [91, 92]) expect((await source.create({ name: 'Apple', parentId: 1 })).id).toBe(id);
      expect(api.sent.length).toBe(2);
    });
  }

  it('refuses a new order, and says that a row has gone', async () => {
    const api = restApi(() => ({ status: 404 }));
    await expectAsync(made().move({ keys: [3], parentKey: 1 })).toBeRejectedWithError(/keeps no order/);
    expect(api.sent).toEqual([]);
    await expectAsync(made().update(api.rows[1], {})).toBeRejectedWithError(/has been deleted/);
  });

  it('sends what differs, and passes on field errors', async () => {
    const api = restApi();
    const originalItem = api.rows[1];
    await made().update(
      { ...originalItem, name: 'Fig', by: 'me' },
      { originalItem, changes: { name: 'Fig' } },
    );
    expect(api.sent).toEqual([['PATCH', '/food/2', { name: 'Fig', by: 'me' }]]);
    await expectAsync(made().create({ name: 'Taken' })).toBeRejectedWith({
      errors: [{ field: 'name', message: 'That name is taken.' }],
    });
  });
});
