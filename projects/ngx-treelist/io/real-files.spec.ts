import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportTree, flatSource, importTree, readTreeFile } from './public-api';
import { facts, levels, shape } from './spec-support/trees';

describe('real files, with no options', () => {
  const folder = process.env['TREELIST_FIXTURES'];
  const read = (name) => readFileSync(join(folder!, name));

  beforeEach(() => {
    if (!folder) pending('TREELIST_FIXTURES is not set');
  });

  it('reads the Harmonized System, whose root is last and its own parent', async () => {
    const tree = await importTree(read('harmonized-system.csv'));
    expect(facts(tree)).toEqual({ rows: 6940, roots: 1, depth: 4 });
    expect(tree.rows.filter((row) => row['parent'] === 'TOTAL').length).toBe(97);
    expect(tree.rows.filter((row) => String(row[tree.idField]).startsWith('0')).length).toBe(666);
    expect(tree.problems).toEqual([]);
  });

  it("reads Shopify's categories, which have comments and no header", async () => {
    const tree = await importTree(read('shopify-categories.txt'));
    expect(facts(tree)).toEqual({ rows: 10595, roots: 26, depth: 8 });
    expect(levels(tree).filter((level, at, all) => !(all[at + 1] > level)).length).toBe(8516);
    expect(tree.problems.map(({ code }) => code)).toEqual(['skipped-row', 'skipped-row']);
  });

  it('reads flare as the same tree from JSON and from dotted paths', async () => {
    const [json, csv] = [await importTree(read('flare.json')), await importTree(read('flare.csv'))];
    expect(facts(json)).toEqual({ rows: 252, roots: 1, depth: 5 });
    expect(json.rows.reduce((sum, row) => sum + Number(row['value']), 0)).toBe(956129);
    expect(shape(csv)).toBe(shape(json));
    expect(shape(csv, 'value')).toBe(shape(json, 'value'));
  });

  it('reads each file of csv-spectrum as its JSON', async () => {
    const names = readdirSync(join(folder!, 'csv-spectrum/csvs'));
    expect(names.length).toBe(11);
    for (const name of names) {
      const bytes = read(`csv-spectrum/csvs/${name}`);
      const expected = JSON.parse(read(`csv-spectrum/json/${name.replace('.csv', '.json')}`).toString());
      const { rows, columns } = await importTree(bytes);
      const texts = rows.map((row) =>
        Object.fromEntries(columns.map(({ field }) => [field, String(row[field] ?? '')])),
      );
      expect(texts).withContext(name).toEqual(expected);
      expect((await readTreeFile(bytes)).sheets[0].rows.slice(1)).toEqual(expected.map(Object.values));
    }
  });

  for (const format of ['csv', 'json', 'xlsx'] as const) {
    it(`takes the Harmonized System through ${format} unchanged`, async () => {
      const tree = await importTree(read('harmonized-system.csv'));
      const again = await importTree(await exportTree(flatSource(tree), { format }));
      for (const { field } of tree.columns)
        expect(shape(again, field) === shape(tree, field))
          .withContext(field)
          .toBeTrue();
    });
  }
});
