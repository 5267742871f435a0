import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportTree, flatSource, importTree, type ImportedTree } from './public-api';
import { facts, places, shape, valuesOf } from './spec-support/trees';

describe('sample files, with no options', () => {
  const folder = process.env['TREELIST_SAMPLES'];
  const open = (name, options = {}) => importTree(readFileSync(join(folder!, name)), options);
  const again = async (tree, format) => importTree(await exportTree(flatSource(tree), { format }));
  const named = (tree) => tree.columns.find((column) => column.expandable).title;
  const counts = (tree) => Object.values(facts(tree));
  const towns = 'North(Hills(Ashby Brook) Lakes(Cove)) South(Bay(Dune Elm) Plain(Fern))';

  /** What to look at in each file's tree, and what must be there. */
  const samples: Record<string, [(tree: ImportedTree) => unknown, unknown]> = {
    'predecessors-and-costs.csv': [
      async (tree) => [
        valuesOf(tree, 'predecessors'),
        places(tree),
        valuesOf(await open('predecessors-and-costs.csv', { decimal: '.' }), 'cost'),
      ],
      [[null, null, '2', '2,3', '3,4'], [['ambiguous-number', 2, 5]], [1200, 450, 750, 0, 25000]],
    ],
    'depends-on.csv': [(tree) => valuesOf(tree, 'dependsOn'), [null, null, '1.1', '1.9', '1.10']],
    'country-codes.csv': [(tree) => valuesOf(tree, 'country'), ['NO', 'NO', 'SI']],
    'round-trip-wbs.csv': [
      async (tree) => valuesOf(await again(tree, 'csv'), 'wbs'),
      ['1', '1.1', '1.9', '1.10'],
    ],
    'durations.xlsx': [
      async (tree) => [
        valuesOf(tree, 'work'),
        valuesOf(await open('durations.xlsx', { columns: { work: { type: 'number' } } }), 'work'),
      ],
      [
        ['36:00', '6:00', '30:00'],
        [1.5, 0.25, 1.25],
      ],
    ],
    'wbs-1.10-number.xlsx': [
      (tree) => [shape(tree, 'wbs'), tree.problems],
      ['1(1.1 1.2 1.3 1.4 1.5 1.6 1.7 1.8 1.9 1.10(1.10.1))', []],
    ],
    'currencies.xlsx': [
      (tree) => tree.columns.flatMap(({ format }) => format?.currency ?? []),
      ['USD', 'DKK', 'USD', 'AUD', 'CNY', 'BRL', 'BRL', 'CAD'],
    ],
    'id-dash-path.txt': [
      (tree) => [counts(tree), valuesOf(tree, tree.idField)],
      [
        [7, 2, 3],
        [1, 17, 4, 9, 23, 2, 31],
      ],
    ],
    'names-as-keys-deep.json': [shape, 'Assets(Cash(Till) Stock) Costs(Rent Power)'],
    'names-as-keys.json': [
      shape,
      'North(Hill county(Ashby Brook) Lake county(Cove)) South(Bay county(Dune Elm))',
    ],
    'tracker-rank.csv': [(tree) => [counts(tree), named(tree)], [[4, 4, 1], 'Summary']],
    'title-columns.csv': [shape, 'Shop(Basket(Add item Remove item) Search)'],
    'tracker-type-first.csv': [(tree) => [counts(tree), named(tree)], [[5, 5, 1], 'Summary']],
    'calendar-above-header.xlsx': [
      (tree) => [tree.headerRow, shape(tree)],
      [3, 'Design(Sketch Review) Build(Pour Roof)'],
    ],
    'levels-case.csv': [(tree) => [shape(tree), places(tree)], [towns, [['spelling', 3, 1]]]],
    'footnotes.xlsx': [
      (tree) => [valuesOf(tree, 'id'), places(tree)],
      [[1, 2, 3], [['skipped-row', 6, undefined]]],
    ],
    'letter-codes.csv': [shape, 'Leaf trouble(Spots Curl Other leaf trouble) Root trouble(Rot)'],
    'merged-cells.xlsx': [(tree) => shape(tree, 'id'), '1(2 3 4)'],
    'totals-below.xlsx': [shape, 'Opening balance Costs total(Rent Power) Sales total(Shop Web)'],
    'outline-ends-in-zero.csv': [
      (tree) => [shape(tree, 'code'), tree.problems],
      ['01(01.1(01.1.1 01.1.2) 01.2(01.2.0)) 02(02.1(02.1.0) 02.2(02.2.0))', []],
    ],
    'code-and-name-pairs.csv': [
      shape,
      'Parks(Gardens(Seeds Tools) Playgrounds(Swings Sand)) Roads(Paving(Asphalt Paint) Lighting(Lamps Cables))',
    ],
    'levels-with-repeated-rows.csv': [
      (tree) => [shape(tree), tree.problems],
      ['Parks(Gardens(Seeds Seeds Tools) Play(Sand Sand)) Roads(Paving(Paint Paint) Light(Lamps))', []],
    ],
    'levels-further-right.csv': [shape, towns],
    'levels-after-name.csv': [shape, towns],
    'prefix-codes.csv': [(tree) => shape(tree, 'code'), '11(111(1111 1112) 112) 21(211(2111))'],
    'tier-words.csv': [
      (tree) => [tree.hierarchy.kind, shape(tree)],
      ['level', 'Tools(Hammers Saws) Paint(Primer)'],
    ],
    'weekday-dates.csv': [(tree) => valuesOf(tree, 'start'), ['2026-01-05', '2026-01-14', '2026-01-20']],
    'dollar-thousands.csv': [
      (tree) => [tree.columns[2].type, valuesOf(tree, 'cost')],
      ['currency', [1200, 450, 25000]],
    ],
    'self-parent.csv': [(tree) => [shape(tree), tree.problems], ['Tools(Hammers) Paint', []]],
    'round-trip-years.csv': [
      async (tree) => (await again(tree, 'json')).columns.map(({ field }) => field),
      ['id', 'name', '2025', '2026'],
    ],
    'empty.csv': [(tree) => tree.problems.map(({ message }) => message), ['The file is empty.']],
  };

  beforeEach(() => {
    if (!folder) pending('TREELIST_SAMPLES is not set');
  });

  for (const [name, [look, expected]] of Object.entries(samples)) {
    it(`reads ${name}`, async () => expect(await look(await open(name))).toEqual(expected));
  }

  it('refuses trailing-comma.json with the line and the cause', async () => {
    await expectAsync(open('trailing-comma.json')).toBeRejectedWithError(/line 1: remove the comma/);
  });

  it('leaves no file out', () => {
    expect(readdirSync(folder!).filter((name) => !(name in samples))).toEqual([
      'README.md',
      'trailing-comma.json',
    ]);
  });
});
