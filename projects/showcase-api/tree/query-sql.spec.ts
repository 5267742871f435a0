import { ACCENT_CASES } from '../../ngx-treelist/core/spec-support/accents';
import { useServer } from '../spec-support/shared-server';

describe('sorting and filtering', () => {
  const server = useServer();
  const rows = [
    { name: 'item 10', code: 'Äb', population: 5, unMember: true, reviewedOn: '2024-02-29' },
    { name: 'Item 2', code: '', population: 20 },
    { name: 'Москва', code: '5%_\\', population: 5, unMember: false, reviewedOn: '2023-12-31' },
    { name: "O'Hare", code: 'ab' },
  ];
  const [ten, two, moscow, ohare] = rows.map((row) => row.name);

  beforeEach(() =>
    server.api.post('/batch', {
      operations: rows.map((values) => ({ type: 'create', parentKey: server.root, values })),
    }),
  );

  const sorted = (...sort) =>
    server.api.names(server.root, { sort: sort.map(([field, direction]) => ({ field, direction })) });

  it('sorts text naturally', async () => {
    expect(await sorted(['name', 'asc'])).toEqual([two, ten, ohare, moscow]);
  });

  it('puts blanks last and keeps ties in stored order, in both directions', async () => {
    expect(await sorted(['population', 'asc'])).toEqual([ten, moscow, two, ohare]);
    expect(await sorted(['population', 'desc'])).toEqual([two, ten, moscow, ohare]);
    expect((await sorted(['code', 'desc'])).at(-1)).toBe(two);
  });

  it('sorts by several fields', async () => {
    expect(await sorted(['population', 'asc'], ['name', 'desc'])).toEqual([moscow, ten, two, ohare]);
  });

  const cases: [string, string, unknown, string[]][] = [
    ['name', 'contains', 'ITEM', [ten, two]],
    ['name', 'contains', 'МОСК', [moscow]],
    ['name', 'contains', "'", [ohare]],
    ['name', 'contains', "'; drop table node; --", []],
    ['code', 'contains', '%', [moscow]],
    ['code', 'contains', '_', [moscow]],
    ['code', 'endsWith', '\\', [moscow]],
    ['code', 'notContains', 'B', [two, moscow]],
    ['code', 'startsWith', 'ä', [ten, ohare]],
    ['name', 'endsWith', 'HARE', [ohare]],
    ['name', 'equals', 'item 2', [two]],
    ['code', 'notEquals', 'AB', [two, moscow]],
    ['name', 'lessThan', 'ITEM 9', [two]],
    ['population', 'equals', 5, [ten, moscow]],
    ['population', 'notEquals', 5, [two, ohare]],
    ['population', 'lessThan', 5.5, [ten, moscow]],
    ['population', 'lessOrEqual', 5, [ten, moscow]],
    ['population', 'greaterThan', 5, [two]],
    ['population', 'greaterOrEqual', 5, [ten, two, moscow]],
    ['reviewedOn', 'greaterThan', '2023-12-31', [ten]],
    ['unMember', 'equals', false, [moscow]],
    ['code', 'blank', undefined, [two]],
    ['population', 'notBlank', undefined, [ten, two, moscow]],
    ['code', 'in', ['ab', '5%_\\', null], [two, moscow, ohare]],
    ['population', 'in', [20], [two]],
    ['reviewedOn', 'in', ['2024-02-29'], [ten]],
    ['unMember', 'in', [true], [ten]],
    ['name', 'in', [], []],
  ];

  it('applies each operator', async () => {
    for (const [field, operator, value, expected] of cases) {
      const query = { filters: [{ field, conditions: [{ operator, value }] }] };
      const label = `${field} ${operator} ${value}`;
      expect(await server.api.names(server.root, query))
        .withContext(label)
        .toEqual(expected);
      // From the top, the matches are found another way: through the table's indexes.
      const { rows: roots } = await server.api.post('/children', { query });
      const childCount = roots.find((row) => row.key === server.root)?.childCount ?? 0;
      expect(childCount).withContext(label).toBe(expected.length);
    }
  });

  it('ignores the accents that the list ignores', async () => {
    const names = [...new Set(ACCENT_CASES.map(({ text }) => text))];
    const operations = names.map((name) => ({ type: 'create', parentKey: server.root, values: { name } }));
    await server.api.post('/batch', { operations });
    for (const { text, search, found } of ACCENT_CASES) {
      const filters = [{ field: 'name', conditions: [{ operator: 'contains', value: search }] }];
      const filtered = await server.api.names(server.root, { filters });
      const { rows: searched } = await server.api.post('/search', { query: { search }, limit: 1000 });
      expect([filtered.includes(text), searched.some((row) => row.values.name === text)])
        .withContext(`${search} in ${text}`)
        .toEqual([!!found, !!found]);
    }
  });

  it('joins conditions by their logic, and filters and the search by "and"', async () => {
    const conditions = [{ operator: 'lessThan', value: 10 }, { operator: 'blank' }];
    const either = { field: 'population', logic: 'or', conditions };
    expect(await server.api.names(server.root, { filters: [either] })).toEqual([ten, moscow, ohare]);
    expect(await server.api.names(server.root, { filters: [{ field: 'population', conditions }] })).toEqual(
      [],
    );
    const filters = [either, { field: 'code', conditions: [{ operator: 'equals', value: '' }] }];
    expect(await server.api.names(server.root, { filters, search: 'item' })).toEqual([ten]);
  });

  it('finds digits in numbers, however they are written, and in dates', async () => {
    const values = { name: 'Large', gdp: 1234567.5 };
    await server.api.post('/batch', { operations: [{ type: 'create', parentKey: server.root, values }] });
    const found = (search, field) => server.api.names(server.root, { search, searchFields: [field] });
    for (const search of ['1,234,567.5', '1.234.567,5', '234 567', '34567'])
      expect(await found(search, 'gdp'))
        .withContext(search)
        .toEqual(['Large']);
    expect(await found('1.2', 'gdp')).toEqual([]);
    expect(await found('2024-02', 'reviewedOn')).toEqual([ten]);
    expect(await found('20', 'population')).toEqual([two]);
  });

  it('names what is wrong with a query', async () => {
    const filter = (field, operator, value?) => ({
      query: { filters: [{ field, conditions: [{ operator, value }] }] },
    });
    const mistakes: [object, string][] = [
      [{ query: { sort: [{ field: 'name; --', direction: 'asc' }] } }, 'no field "name; --"'],
      [{ query: { sort: [{ field: 'name', direction: 'up' }] } }, 'asc, desc'],
      [{ query: { search: 'a\0' } }, 'cannot be stored'],
      [{ query: { serach: 'a' } }, 'serach'],
      [{ limit: 1001 }, 'limit must be <= 1000'],
      [{ offset: -1 }, 'offset must be >= 0'],
      [filter('__proto__', 'blank'), 'no field "__proto__"'],
      [filter('name', 'like', 'a'), 'notContains'],
      [filter('name', 'equals', 5), 'Must be text'],
      [filter('name', 'in', 'a'), 'Must be an array'],
      [filter('population', 'equals', '5'), 'Must be a number'],
      [filter('population', 'contains', '5'), 'is for text'],
      [filter('reviewedOn', 'equals', '2023-02-29'), 'Must be a date'],
    ];
    for (const [request, cause] of mistakes) {
      expect(await server.api.send('POST', '/children', request)).toEqual({
        status: 400,
        body: { code: 'badRequest', message: jasmine.stringContaining(cause) },
      });
    }
  });
});
