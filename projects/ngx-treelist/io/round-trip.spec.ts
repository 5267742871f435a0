import fc from 'fast-check';
import { buildTree, exportTree, flatSource, importTree, readTreeFile, TreeFileError } from './public-api';

describe('export, then import', () => {
  const awkward = fc.constantFrom(
    ...'=+-@\'",;|\t\r\n <&#/.>',
    '\r\n',
    '_x000D_',
    '\x01',
    '\uFEFF',
    '😀',
    'ß',
    '0',
    '7',
  );
  const text = fc.oneof(
    fc.string({ unit: awkward, minLength: 1 }),
    fc.string({ unit: 'grapheme', minLength: 1 }),
  );
  const moment = fc
    .date({ min: new Date('1800-01-01'), max: new Date('2200-01-01'), noInvalidDate: true })
    .map((date) => date.toISOString().slice(0, 19));
  const item = fc.record({
    name: fc.option(text),
    amount: fc.option(
      fc.oneof(
        fc.integer(),
        fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
      ),
    ),
    done: fc.option(fc.boolean()),
    day: fc.option(moment.map((iso) => iso.slice(0, 10))),
    moment: fc.option(moment),
    clock: fc.option(moment.map((iso) => iso.slice(11))),
  });
  const types = {
    name: 'text',
    amount: 'number',
    done: 'boolean',
    day: 'date',
    moment: 'datetime',
    clock: 'time',
  };
  const columns = Object.entries(types).map(([field, type]) => ({ field, type }));
  const tree = fc
    .array(fc.tuple(item, fc.integer({ min: -1, max: 2 })), { maxLength: 30, size: 'max' })
    .map((steps) => {
      let level = -1;
      return steps.map(([values, climb]) => ({
        item: { ...values },
        level: (level = Math.max(0, level + 1 - Math.max(0, climb))),
      }));
    });

  for (const options of [
    { format: 'csv' },
    { format: 'csv', decimal: ',' },
    { format: 'csv', delimiter: '\t' },
    { format: 'json' },
    { format: 'xlsx' },
  ] as const) {
    it(`gives the same tree and values through ${JSON.stringify(options)}`, async () => {
      const property = fc.asyncProperty(tree, async (rows) => {
        const file = await exportTree({ rows, rowCount: rows.length, columns }, options);
        // CSV has no types: text that reads as a number comes back as one unless the type is given.
        const imported = await importTree(
          file,
          options.format === 'csv' ? { columns: { name: { type: 'text' } } } : {},
        );
        const again = Array.from(flatSource(imported).rows, ({ item, level }) => ({
          item: Object.fromEntries(columns.map(({ field }) => [field, item[field]])),
          level,
        }));
        return JSON.stringify(again) === JSON.stringify(rows) && imported.problemCount === 0;
      });
      await expectAsync(fc.assert(property, { seed: 2026, numRuns: 150 })).toBeResolved();
    });
  }

  it('keeps every row of any table under each hierarchy that it offers', async () => {
    const titles =
      'id,parent,Code,WBS,Level,Tier,Name,Region,Unit code,Unit name,Title 1,Title 2,path,x'.split(',');
    const values =
      ',,0,1,2,11,12,111,100,110,1.0,1.1,1.0.0,1.10,11-12,A,A1,A.1,a,North,north,Bay,a > b,a/b, c'.split(',');
    const table = fc
      .uniqueArray(fc.constantFrom(...titles), { minLength: 1, maxLength: 5 })
      .chain((header) => {
        const row = fc.tuple(...header.map(() => fc.constantFrom(...values)));
        return fc.tuple(fc.constant(header), fc.array(row, { minLength: 1, maxLength: 12 }));
      });
    const property = fc.asyncProperty(table, async ([header, rows]) => {
      const lines = [[...header, 'Amount'], ...rows.map((row, at) => [...row, 7000 + at])];
      const file = await readTreeFile(lines.join('\n'));
      const guessed = await buildTree(file, { headerRow: 1 });
      const offered = guessed.hierarchyCandidates.map(({ hierarchy }) =>
        buildTree(file, { headerRow: 1, hierarchy }),
      );
      return [guessed, ...(await Promise.all(offered))].every((tree) => {
        const parents = new Map(tree.rows.map((row) => [row[tree.idField], row[tree.parentIdField]]));
        const reachesRoot = (id, steps = 0) =>
          id === null || (steps <= parents.size && reachesRoot(parents.get(id), steps + 1));
        const kept = tree.rows.filter((row) => row['amount']).length;
        return (
          kept === rows.length &&
          parents.size === tree.rowCount &&
          [...parents.keys()].every((id) => reachesRoot(id))
        );
      });
    });
    await expectAsync(fc.assert(property, { seed: 2026, numRuns: 500 })).toBeResolved();
  });

  it('gives a sound tree or a clear refusal for any text', async () => {
    const unit = fc.oneof(
      awkward,
      fc.constantFrom('id', 'parent', 'level', 'path', '1', '\n', ',', '[', '{"a":', '}', ']'),
    );
    const property = fc.asyncProperty(fc.string({ unit, maxLength: 60, size: 'max' }), (input) =>
      importTree(input).then(
        ({ rows, idField, parentIdField }) => {
          const ids = new Set(rows.map((row) => row[idField]));
          return (
            ids.size === rows.length &&
            rows.every((row) => row[parentIdField] === null || ids.has(row[parentIdField]))
          );
        },
        (error) => error instanceof TreeFileError,
      ),
    );
    await expectAsync(fc.assert(property, { seed: 2026, numRuns: 1000 })).toBeResolved();
  });
});
