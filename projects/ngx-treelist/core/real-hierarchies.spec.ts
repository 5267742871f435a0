import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { ROOT, Totals } from './public-api';
import { modelOf } from './spec-support/models';

function read(name) {
  const folder = process.env['TREELIST_FIXTURES'];
  if (!folder) pending('TREELIST_FIXTURES is not set');
  return readFileSync(join(folder!, name), 'utf8');
}

const csv = (name) => Papa.parse(read(name), { header: true, skipEmptyLines: true }).data;

function counts(model) {
  const rows = model.visible.slice(0, Infinity);
  return {
    rows: rows.length,
    roots: model.index.hierarchy.childCount(ROOT),
    depth: Math.max(...rows.map(({ level }) => level)) + 1,
    leaves: rows.filter(({ node }) => !model.index.hierarchy.childCount(node)).length,
    sum: new Totals<any>(model, {
      aggregate: 'sum',
      over: 'rows',
      value: (row) => row.value ?? row.size,
      magnitude: Number,
    }).of(ROOT),
  };
}

describe('real hierarchies', () => {
  it('reads the Harmonized System, whose root names itself as its parent', () => {
    const model = modelOf(csv('harmonized-system.csv'), { idField: 'hscode', parentIdField: 'parent' });
    expect(counts(model)).toEqual(jasmine.objectContaining({ rows: 6940, roots: 1, depth: 4 }));
    expect(model.index.hierarchy.childCount(model.index.find('TOTAL'))).toBe(97);
    expect(model.index.toData().filter(({ hscode }) => hscode.startsWith('0')).length).toBe(666);
  });

  it("reads Shopify's categories by path", () => {
    const lines = read('shopify-categories.txt')
      .split('\n')
      .filter((line) => line.trim() && !line.startsWith('#'));
    const rows = lines.map((line) => line.split(/\s+: /)).map(([id, path]) => ({ id, path }));
    expect(counts(modelOf(rows, { pathField: 'path', pathSeparator: ' > ' }))).toEqual({
      rows: 10_595,
      roots: 26,
      depth: 8,
      leaves: 8516,
      sum: null,
    });
  });

  it('reads Flare nested without ids, and by dotted paths, as the same tree', () => {
    const nested = counts(modelOf([JSON.parse(read('flare.json'))], { childrenField: 'children' }));
    expect(nested).toEqual(jasmine.objectContaining({ rows: 252, depth: 5, sum: 956_129 }));
    const rows = csv('flare.csv');
    expect(
      counts(modelOf(rows, { pathField: Object.keys(rows[0] as object)[0], pathSeparator: '.' })),
    ).toEqual(nested);
  });
});
