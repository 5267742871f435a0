import { buildTerritories } from '@showcase/territories';
import { useServer } from '../spec-support/shared-server';

describe('reading the hierarchy', () => {
  const server = useServer();
  const territories = buildTerritories();
  const idOf = (code) => territories.find((row) => row.code === code).id;
  const childrenOf = (id) => territories.filter((row) => row.parentId === id);
  const namesOf = (rows) => rows.map((row) => row.values.name);
  const large = { filters: [{ field: 'population', conditions: [{ operator: 'greaterThan', value: 1e8 }] }] };

  describe('blocks', () => {
    it('starts with the territories', async () => {
      const { rows } = await server.api.post('/children', {});
      expect(rows[0]).toEqual(
        jasmine.objectContaining({ parentKey: null, childCount: 5, descendantCount: territories.length - 1 }),
      );
      const { id, parentId, ...values } = territories.find((row) => row.code === 'CH');
      expect(await server.api.row(id)).toEqual(
        jasmine.objectContaining({ key: id, parentKey: parentId, values: { ...values, reviewedOn: null } }),
      );
    });

    for (const sort of [
      [],
      [{ field: 'name', direction: 'desc' }],
      [{ field: 'language', direction: 'asc' }],
    ]) {
      it(`joins up to the whole group when sorted by ${JSON.stringify(sort)}`, async () => {
        const parentKey = idOf('029');
        const joined = [];
        for (let offset = 0; offset < 40; offset += 5) {
          const block = await server.api.post('/children', { parentKey, offset, limit: 5, query: { sort } });
          expect(block.count).toBe(childrenOf(parentKey).length);
          joined.push(...namesOf(block.rows));
        }
        expect(joined).toEqual(await server.api.names(parentKey, { sort }));
        expect(joined).toEqual(jasmine.arrayWithExactContents(childrenOf(parentKey).map((row) => row.name)));
      });
    }

    for (const fields of ['', 'name', '-name', 'language', '-gdp', 'language -name', 'unMember -literacy']) {
      it(`goes on from a neighbour in both directions when sorted by "${fields}"`, async () => {
        const sort = (fields.match(/\S+/g) ?? []).map((each) => ({
          field: each.replace('-', ''),
          direction: each[0] === '-' ? 'desc' : 'asc',
        }));
        const request = { parentKey: idOf('029'), query: { sort } };
        const { rows, count } = await server.api.post('/children', request);
        for (let at = 3; at < count - 3; at++) {
          // The offset is wrong on purpose, so that only the neighbour can give these rows.
          const beside = async (side) =>
            (
              await server.api.post('/children', {
                ...request,
                offset: 1,
                limit: 3,
                neighbour: { key: rows[at].key, side, count },
              })
            ).rows;
          expect([await beside('after'), await beside('before')]).toEqual([
            rows.slice(at - 3, at),
            rows.slice(at + 1, at + 4),
          ]);
        }
      });
    }

    it('goes by the offset if the neighbour is elsewhere, or the count has changed', async () => {
      const request = {
        parentKey: idOf('029'),
        offset: 5,
        limit: 3,
        query: { sort: [{ field: 'gdp', direction: 'asc' }] },
      };
      const { rows, count } = await server.api.post('/children', request);
      for (const [key, known] of [
        [idOf('CH'), count],
        [999_999_999, count],
        [rows[2].key, count + 1],
      ]) {
        for (const side of ['before', 'after'])
          expect(
            (await server.api.post('/children', { ...request, neighbour: { key, side, count: known } })).rows,
          ).toEqual(rows);
      }
    });

    it('counts only the children that a filter shows', async () => {
      const { count, rows } = await server.api.post('/children', { parentKey: idOf('142'), query: large });
      const expected = childrenOf(idOf('142'))
        .map(({ id, name }) => [name, childrenOf(id).filter((row) => row.population > 1e8).length])
        .filter(([, matching]) => matching);
      expect(rows.map((row) => [row.values.name, row.childCount])).toEqual(expected);
      expect(count).toBe(expected.length);
    });

    it('shows what is below a match only when asked', async () => {
      const query = { search: 'switzerland' };
      expect(await server.api.names(idOf('CH'), query)).toEqual([]);
      expect((await server.api.names(idOf('CH'), { ...query, includeDescendants: true })).length).toBe(26);
      const below = { search: 'western europe', includeDescendants: true };
      expect((await server.api.names(idOf('CH'), below)).length).toBe(26);
      expect(await server.api.names(idOf('IT'), below)).toEqual([]);
    });

    it('takes a key as a number or as text, and knows no others', async () => {
      expect(await server.api.names('1' as any)).toEqual(await server.api.names(1));
      for (const parentKey of [0, -1, 99_999_999, 'constructor', '1 or 1=1']) {
        expect((await server.api.send('POST', '/children', { parentKey })).status).toBe(404);
      }
    });
  });

  describe('search', () => {
    it('gives a match with its ancestors', async () => {
      const result = await server.api.post('/search', { query: { search: ' ZÜRICH ' } });
      expect(result.rows.map((row) => [row.values.name, row.matches, row.childCount])).toEqual([
        ['World', false, 1],
        ['Europe', false, 1],
        ['Western Europe', false, 1],
        ['Switzerland', false, 1],
        ['Zürich', true, 0],
      ]);
      expect(result).toEqual(jasmine.objectContaining({ count: 1, matchCount: 1, truncated: false }));
    });

    it('gives the top of the expanded list, and counts all matches', async () => {
      const matches = (row) => /north/i.test(row.name);
      const shown = (id) =>
        childrenOf(id).flatMap((row) => {
          const below = shown(row.id);
          return below.length || matches(row) ? [row.name, ...below] : [];
        });
      const query = { search: 'north', searchFields: ['name', 'population'] };
      const all = await server.api.post('/search', { query, limit: 1000 });
      const top = await server.api.post('/search', { query, limit: 20 });
      expect(namesOf(all.rows)).toEqual(shown(null));
      expect(top.rows).toEqual(all.rows.slice(0, 20));
      expect([top.truncated, top.matchCount]).toEqual([true, territories.filter(matches).length]);
    });

    it('looks only in the fields that it is given', async () => {
      const count = async (searchFields) =>
        (await server.api.post('/search', { query: { search: 'ch-zh', searchFields } })).matchCount;
      expect([await count(['code']), await count(['name']), await count([])]).toEqual([1, 0, 0]);
    });
  });

  describe('locate', () => {
    it('gives indexes at which blocks hold the row and its ancestors', async () => {
      for (const query of [{}, { sort: [{ field: 'name', direction: 'desc' }] }, { search: 'ri' }]) {
        const { path } = await server.api.post('/locate', { key: idOf('CH-ZH'), query });
        expect(path.map(({ row }) => row.values.code)).toEqual(['001', '150', '155', 'CH', 'CH-ZH']);
        for (const { index, row } of path) {
          const block = await server.api.post('/children', {
            parentKey: row.parentKey,
            offset: index,
            limit: 1,
            query,
          });
          expect(block.rows).toEqual([row]);
        }
      }
    });

    it('tells a hidden row from a missing one', async () => {
      expect((await server.api.post('/locate', { key: idOf('CH'), query: large })).path).toBeNull();
      expect((await server.api.send('POST', '/locate', { key: 99_999_999 })).status).toBe(404);
    });
  });

  describe('totals', () => {
    const totals = ['sum', 'average', 'count', 'min', 'max'].map((aggregate) => ({
      field: 'population',
      aggregate,
    }));
    const compute = async (request) => {
      const result = await server.api.post('/totals', { totals, ...request });
      return { rowCount: result.rowCount, values: result.totals.map(({ value }) => value) };
    };
    const expected = (rows) => {
      const numbers = rows.map((row) => row.population).filter((value) => value !== null);
      const sum = numbers.reduce((a, b) => a + b, 0);
      const average = { asymmetricMatch: (value) => Math.abs(value - sum / numbers.length) < 1e-3 };
      return [sum, average, numbers.length, Math.min(...numbers), Math.max(...numbers)];
    };

    it('covers the whole tree, a branch or one level', async () => {
      expect((await compute({})).values).toEqual(expected(territories));
      const countries = childrenOf(idOf('150')).flatMap(({ id }) => childrenOf(id));
      expect((await compute({ parentKey: idOf('150') })).values).toEqual(expected(countries));
      expect(await compute({ parentKey: idOf('150'), scope: 'children' })).toEqual({
        rowCount: 4,
        values: [null, null, 0, null, null],
      });
    });

    it('can take in the parent itself', async () => {
      const germany = territories.find(({ code }) => code === 'DE');
      expect(await compute({ parentKey: germany.id, scope: 'branch' })).toEqual({
        rowCount: 1 + childrenOf(germany.id).length,
        values: expected([germany]),
      });
      expect(await compute({ scope: 'branch' })).toEqual(await compute({}));
    });

    it('can leave out the rows that have children', async () => {
      const leaves = territories.filter((row) => row.kind === 'country' && !childrenOf(row.id).length);
      const result = await compute({ totals: totals.map((total) => ({ ...total, over: 'leaves' })) });
      expect(result.values).toEqual(expected(leaves));
    });

    it('covers the rows that the query shows', async () => {
      expect((await compute({ query: large })).values).toEqual(
        expected(territories.filter((row) => row.population > 1e8)),
      );
      expect((await compute({ query: { search: 'zürich' } })).rowCount).toBe(5);
      expect((await compute({ parentKey: idOf('150'), query: { search: 'zürich' } })).rowCount).toBe(3);
      expect((await compute({ query: { search: 'switzerland', includeDescendants: true } })).rowCount).toBe(
        4 + 26,
      );
    });

    it('has a minimum and a maximum for any type, but a sum for numbers only', async () => {
      const extremes = [
        { field: 'name', aggregate: 'min' },
        { field: 'unMember', aggregate: 'max' },
        { field: 'reviewedOn', aggregate: 'max' },
      ];
      const result = await compute({ parentKey: idOf('155'), scope: 'children', totals: extremes });
      expect(result.values).toEqual(['Austria', true, null]);
      const refused = await server.api.send('POST', '/totals', {
        totals: [{ field: 'name', aggregate: 'sum' }],
      });
      expect([refused.status, refused.body.message]).toEqual([400, jasmine.stringContaining('"name"')]);
    });
  });

  describe('distinct values', () => {
    it('are counted under the filters of the other fields, with blank last', async () => {
      const own = { field: 'kind', conditions: [{ operator: 'in', value: ['world'] }] };
      const all = await server.api.post('/values', { field: 'kind', query: { filters: [own] } });
      expect(all.values.map(({ value }) => value)).toEqual([
        'country',
        'region',
        'subdivision',
        'world',
        null,
      ]);
      const some = await server.api.post('/values', {
        field: 'kind',
        query: { filters: [own, ...large.filters] },
      });
      expect(some.values).toEqual([
        { value: 'country', count: territories.filter((row) => row.population > 1e8).length },
      ]);
    });

    it('can be limited and searched', async () => {
      const first = await server.api.post('/values', { field: 'language', limit: 3 });
      expect([first.values.length, first.truncated]).toEqual([3, true]);
      const found = await server.api.post('/values', { field: 'language', contains: 'PORTU' });
      expect([found.values.map(({ value }) => value), found.truncated]).toEqual([['Portuguese'], false]);
    });
  });
});
