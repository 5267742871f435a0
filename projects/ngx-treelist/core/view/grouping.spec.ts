import fc from 'fast-check';
import { GroupedRows, RollUps, ROOT, RowGroups, Totals, TreeWriter } from '../public-api';
import { modelOf } from '../spec-support/models';

const values = fc.record({ kind: fc.constantFrom('a', 'b', 'c', null), size: fc.nat(3), pick: fc.nat(30) });
const steps = fc.array(
  fc.tuple(fc.constantFrom('add', 'update', 'remove', 'toggle', 'filter', 'rebind'), fc.nat(30), values),
  { maxLength: 25 },
);
const order = (a, b) => (a < b ? -1 : +(a > b));
const rulesFor = (descending) =>
  ['kind', 'size'].map((field, at) => ({
    value: (item) => item[field],
    compare: order,
    descending: !at && descending,
    isForTopLevel: true,
  }));

/** Makes a model, and calls back after each of some random changes. */
function walk(start, changes, prepare) {
  const rows = start.map(({ kind, size, pick }, at) => ({
    id: at + 1,
    parentId: pick < at && pick % 2 ? pick : null,
    kind,
    size,
  }));
  const model = modelOf(rows);
  const [writer, check] = [new TreeWriter(model), prepare(model)];
  let lastId = rows.length;
  check();
  for (const [step, at, { kind, size, pick }] of changes) {
    const nodes = model.index.hierarchy.subtree(ROOT);
    const node = nodes[at % nodes.length];
    if (step === 'add') writer.insert([{ id: ++lastId, kind, size }], pick % 2 ? node : ROOT, -1);
    else if (step === 'filter')
      model.setFilter(size ? { matches: (item) => item.size >= size, keepDescendants: false } : null);
    else if (step === 'rebind') model.reread(model.index.toData());
    else if (node === ROOT) continue;
    else if (step === 'update') model.replace(node, { ...model.index.items[node], kind, size });
    else if (step === 'remove') model.removeBranch(node);
    else model.setOpen(node, !model.expansion.isOpen(node));
    check();
  }
}

/** The obvious way: each line is a level with a group's key and size, or with a row's id. */
function expectedLines(model, rules, isOpen) {
  const { index } = model;
  const kept = (parent) => [...index.childrenOf(parent)].filter((node) => model.keeps(node));
  const rowLines = (nodes, level) =>
    nodes.flatMap((node, position) => [
      `${level} row ${index.items[node].id} ${position}/${nodes.length}`,
      ...(model.expansion.isOpen(node) ? rowLines(kept(node), level + 1) : []),
    ]);
  const groupLines = (nodes, path) => {
    const rule = rules[path.length];
    if (!rule) return rowLines(nodes, path.length);
    const keyOf = (node) => rule.value(index.items[node]);
    const keys = [...new Set(nodes.map(keyOf))].sort(
      (a, b) => +(a === null) - +(b === null) || order(a, b) * (rule.descending ? -1 : 1),
    );
    return keys.flatMap((key, position) => {
      const members = nodes.filter((node) => keyOf(node) === key);
      const heading = `${path.length} group ${key} of ${members.length} ${position}/${keys.length}`;
      return [
        heading,
        ...(isOpen(JSON.stringify([...path, key])) ? groupLines(members, [...path, key]) : []),
      ];
    });
  };
  return groupLines(kept(ROOT), []);
}

describe('grouped rows', () => {
  it('are what the obvious grouping gives, through any changes, in any slice', () => {
    const closedPaths = fc.subarray(['["a"]', '[null]', '["b",0]', '["c",2]', '["a",1]']);
    const property = fc.property(
      fc.array(values, { maxLength: 20 }),
      steps,
      closedPaths,
      fc.boolean(),
      fc.nat(12),
      (start, changes, closed, descending, from) =>
        walk(start, changes, (model) => {
          const rules = rulesFor(descending);
          model.setSort(rules);
          const sums = new Totals(model, {
            aggregate: 'sum',
            over: 'rows',
            value: (item: any) => item.size,
            magnitude: Number,
          });
          let [groups, index] = [null as any, null];
          return () => {
            if (index !== model.index) [groups, index] = [new RowGroups(model, rules), model.index];
            groups.recount();
            const laid = new GroupedRows(model.visible, groups, ({ path }) => !closed.includes(path));
            const all = laid.slice(0, Infinity);
            const lines = all.map(({ node, level, position, siblingCount }) => {
              const group = groups.byNode(node);
              return `${level} ${group ? `group ${group.key} of ${group.size}` : `row ${model.index.items[node].id}`} ${position}/${siblingCount}`;
            });
            const isSame = (a, b) => JSON.stringify(a) === JSON.stringify(b);
            const total = groups.root.ordered.reduce(
              (sum, group) => sum + ((sums.ofRows(group.rows) as number) ?? 0),
              0,
            );
            const checks = {
              lines: isSame(
                lines,
                expectedLines(model, rules, (path) => !closed.includes(path)),
              ),
              count: laid.count === all.length,
              indexes: all.every(({ node }, at) => laid.indexOf(node) === at),
              slice: isSame(laid.slice(from, from + 4), all.slice(from, from + 4)),
              totals: total === (sums.of(ROOT) ?? 0),
            };
            for (const [name, holds] of Object.entries(checks))
              if (!holds) throw new Error(`${name}: ${lines.join('; ')}`);
          };
        }),
    );
    expect(() => fc.assert(property, { seed: 2026, numRuns: 300 })).not.toThrow();
  });
});

describe('roll-ups', () => {
  const cost = ({ size }, children) => (size + 1) * children.reduce((sum, each) => sum + each, 1);
  function watched(model, rollUp) {
    const rollUps = new RollUps(model, rollUp);
    model.watchers.add((node) => rollUps.forget(node));
    return rollUps;
  }

  it('are what recursion gives, through any changes and whatever the filter', () => {
    const property = fc.property(fc.array(values, { maxLength: 20 }), steps, (start, changes) =>
      walk(start, changes, (model) => {
        const rollUps = watched(model, cost);
        const expected = (node) =>
          cost(model.index.items[node], [...model.index.childrenOf(node)].map(expected));
        return () => {
          for (const node of model.index.hierarchy.subtree(ROOT).slice(1))
            if (rollUps.of(node) !== expected(node)) throw new Error(`Row ${node}`);
        };
      }),
    );
    expect(() => fc.assert(property, { seed: 2026, numRuns: 300 })).not.toThrow();
  });

  it("are redone after an edit for its ancestors and that row's leaf siblings only", () => {
    const model = modelOf(
      Array.from({ length: 1111 }, (_, at) => ({
        id: at + 1,
        parentId: Math.ceil(at / 10) || null,
        size: 0,
      })),
    );
    const rollUp = jasmine.createSpy().and.callFake(cost);
    const rollUps = watched(model, rollUp);
    const before = rollUps.of(1) as number;
    rollUp.calls.reset();
    model.replace(1111, { ...model.index.items[1111], size: 1 });
    expect([rollUps.of(1), rollUp.calls.count()]).toEqual([before + 1, 13]);
  });

  it('take a chain of 100,000 rows', () => {
    const model = modelOf(
      Array.from({ length: 100_000 }, (_, at) => ({ id: at + 1, parentId: at || null, size: 0 })),
    );
    expect(watched(model, cost).of(1)).toBe(100_000);
  });
});
