import fc from 'fast-check';
import { ROOT, TreeWriter } from '../public-api';
import { modelOf, outline } from '../spec-support/models';

const COUNT = 20_000;

/** Rows with many ties and some blanks. Every seventh has a child. */
function makeRows() {
  const values = fc.sample(fc.option(fc.nat(3000)), { seed: 2026, numRuns: COUNT });
  const tops = values.map((value, at) => ({ id: at + 1, parentId: null, value }));
  const below = tops.filter(({ id }) => id % 7 === 0).map(({ id }) => ({ id: -id, parentId: id, value: 1 }));
  return [...tops, ...below];
}

function sortedModel(rows, compare = (a, b) => a - b, descending = false) {
  const model = modelOf(rows);
  model.setSort([{ value: (row) => row.value, compare, descending }]);
  return model;
}

/** The ids that should show, by a plain stable sort. */
function expectedIds(rows, sign = 1, matches = (row) => !!row) {
  const childOf = new Map<number, any>(rows.map((row) => [row.parentId, row]));
  return rows
    .filter((row) => !row.parentId)
    .sort((a, b) => +(a.value === null) - +(b.value === null) || sign * (a.value - b.value))
    .flatMap((row) => {
      const child = childOf.get(row.id);
      return child && matches(child) ? [row.id, child.id] : matches(row) ? [row.id] : [];
    });
}

const idsAt = (model, start, end) =>
  model.visible.slice(start, end).map(({ node }) => model.index.items[node].id);

describe('Sorting a large group of siblings', () => {
  for (const sign of [1, -1]) {
    it(`shows the right rows wherever it is looked at, ${sign > 0 ? 'ascending' : 'descending'}`, () => {
      const rows = makeRows();
      const [model, expected] = [sortedModel(rows, undefined, sign < 0), expectedIds(rows, sign)];
      for (const start of [expected.length - 10, 9000, 0, 15_123])
        expect(idsAt(model, start, start + 40)).toEqual(expected.slice(start, start + 40));
      for (const id of [5, -700, 19_999])
        expect(model.visible.indexOf(model.index.find(id))).toBe(expected.indexOf(id));
      expect(idsAt(model, 0, Infinity).join()).toBe(expected.join());
    });
  }

  it('needs far fewer comparisons for one screen than for the whole', () => {
    let comparisons = 0;
    const model = sortedModel(makeRows(), (a, b) => (comparisons++, a - b));
    idsAt(model, 0, 40);
    const forOneScreen = comparisons;
    outline(model);
    expect(forOneScreen).toBeLessThan(comparisons / 2);
  });

  it('numbers the siblings that a filter leaves', () => {
    const rows = makeRows();
    const matches = (row) => row.id % 3 === 0;
    const [model, expected] = [sortedModel(rows), expectedIds(rows, 1, matches)];
    model.setFilter({ matches, keepDescendants: false });
    const tops = expected.filter((id) => id > 0);
    const shown = model.visible.slice(4000, 4030).filter(({ level }) => !level);
    expect(idsAt(model, 4000, 4030)).toEqual(expected.slice(4000, 4030));
    expect(shown.map(({ position }) => tops[position])).toEqual(
      shown.map(({ node }) => model.index.keyOf(node)),
    );
    expect(shown[0].siblingCount).toBe(tops.length);
  });

  it('stays right when something else sorts the rest', () => {
    const rows = makeRows();
    const model = sortedModel(rows);
    idsAt(model, 0, 40);
    model.sortedChildrenOf(ROOT).all();
    expect(idsAt(model, 12_000, 12_040)).toEqual(expectedIds(rows).slice(12_000, 12_040));
  });

  it('takes changes while it is half sorted', () => {
    const model = sortedModel(makeRows());
    const [writer, { index }] = [new TreeWriter(model), model];
    idsAt(model, 0, 40);
    for (let step = 1; step <= 60; step++) {
      const node = index.find(step * 311);
      if (step % 3 === 0) writer.insert([{ id: COUNT + step, value: step * 47 }], ROOT, node);
      else if (step % 3 === 1) writer.remove(node);
      else writer.update(node, { ...index.items[node], value: step * 13 });
      idsAt(model, step * 97, step * 97 + 5);
    }
    expect(idsAt(model, 0, Infinity).join()).toBe(expectedIds(index.toData()).join());
  });

  it('keeps every row under a comparison that contradicts itself', () => {
    const rows = makeRows();
    for (const compare of [() => 1, () => -1, () => NaN])
      expect(new Set(idsAt(sortedModel(rows, compare), 0, Infinity)).size).toBe(rows.length);
  });
});
