// Each case takes a server and its number of rows, prepares, and returns the request to time.
const WIDE_GROUP = 1;
const pick = (low, high) => low + Math.floor(Math.random() * (high - low + 1));
/** Any parent of 100 leaves, so that requests range over the whole table. */
const anyParent = (rows) => pick(rows / 1000, (rows * 0.9) / 100 - 2);
const anyLeaf = (rows) => pick(rows / 100, rows * 0.9);
const by = (field, direction = 'desc') => ({ sort: [{ field, direction }] });
const broad = {
  filters: [{ field: 'population', conditions: [{ operator: 'greaterThan', value: 25_000 }] }],
};

const block = (api, request) => async () => {
  const { rows } = await api.send('POST', '/children', request);
  if (rows.length !== 100) throw new Error(`${rows.length} rows for ${JSON.stringify(request)}`);
};

/** Reads on from the middle of the wide group, as a list does that is scrolled there. */
function scrollingOn(query) {
  const places = new Map();
  return (api, rows) => async () => {
    const { offset, neighbour } = places.get(api) ?? { offset: rows / 20 };
    const reply = await api.send('POST', '/children', { parentKey: WIDE_GROUP, offset, query, neighbour });
    if (reply.rows.length !== 100) throw new Error(`${reply.rows.length} rows at ${offset}`);
    places.set(api, {
      offset: offset + 100,
      neighbour: { key: reply.rows.at(-1).key, side: 'before', count: reply.count },
    });
  };
}

/** These must take at most twice as long in a table ten times the size. */
export const targets = {
  'Open (100 roots)': (api) => block(api, {}),
  'Expand (100 children)': (api, rows) => block(api, { parentKey: anyParent(rows) }),
  'Expand the wide group': (api) => block(api, { parentKey: WIDE_GROUP }),
  'Sorted block, by population': (api, rows) =>
    block(api, { parentKey: anyParent(rows), query: by('population') }),
  'Sorted block of the wide group, by name': (api) =>
    block(api, { parentKey: WIDE_GROUP, offset: pick(0, 10) * 100, query: by('name') }),
  'Scroll on in the middle of the wide group': scrollingOn({}),
  'The same, by name': scrollingOn(by('name')),
  async Save(api, rows) {
    const { key, version } = (await api.send('GET', `/rows/${anyLeaf(rows)}`)).row;
    return () => api.send('PATCH', `/rows/${key}`, { version, values: { name: `Saved ${pick(0, 1e6)}` } });
  },
  'Locate a row': (api, rows) => () => api.send('POST', '/locate', { key: anyLeaf(rows) }),
};

/** These read a share of the table, so they grow with it. */
export const scans = {
  'Jump to the middle of the wide group': (api, rows) =>
    block(api, { parentKey: WIDE_GROUP, offset: rows / 20 }),
  'The same, by name': (api, rows) =>
    block(api, { parentKey: WIDE_GROUP, offset: rows / 20, query: by('name') }),
  'Wide group by population (no index)': (api) =>
    block(api, { parentKey: WIDE_GROUP, query: by('population') }),
  'Search for one code': (api, rows) => () =>
    api.send('POST', '/search', { query: { search: `G${anyLeaf(rows)}` } }),
  'Search that 1% of rows match': (api) => () =>
    api.send('POST', '/search', { query: { search: 'amber bay' } }),
  'Search for a number (no index)': (api) => () =>
    api.send('POST', '/search', { query: { search: '43,210', searchFields: ['name', 'population'] } }),
  'Filter that half of all rows match': (api) => block(api, { query: broad }),
  'Sum over all rows': (api) => () =>
    api.send('POST', '/totals', { totals: [{ field: 'population', aggregate: 'sum' }] }),
  'Distinct values of all rows': (api) => () => api.send('POST', '/values', { field: 'kind' }),
};
