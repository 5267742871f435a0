import fc from 'fast-check';
import { NONE, ROOT, RowList, SelectionMarks, shapeOf, Totals, TreeModel, TreeWriter } from './public-api';
import { EagerModel } from './spec-support/models';
import { ReferenceTree, RefNode } from './spec-support/reference-tree';

const FIELDS = {
  nested: { childrenField: 'children' },
  flat: { parentIdField: 'parentId' },
  path: { pathField: 'path' },
};
const KINDS = [
  'add',
  'add',
  'add',
  'add',
  'update',
  'delete',
  'move',
  'toggle',
  'all',
  'sort',
  'search',
  'predicate',
  'rebind',
];

/** Also filters by size, as an app's own predicate does beside the search. */
class FilteredTree extends ReferenceTree {
  leastSize: number | null = null;

  passes(row) {
    return row.name.includes(this.search) && (this.leastSize === null || row.size >= this.leastSize);
  }

  get isFiltered() {
    return !!this.search || this.leastSize !== null;
  }

  override matches(node: RefNode) {
    return node !== this.root && this.passes(node);
  }

  override isKept(node: RefNode) {
    if (!this.isFiltered || [node, ...this.all(node)].some((below) => this.matches(below))) return true;
    return (
      this.keepDescendants &&
      this.all().some((above) => this.matches(above) && this.all(above).includes(node))
    );
  }

  override isOpen(node: RefNode) {
    const own = this.open.get(node.id) ?? true;
    if (!this.isFiltered) return own;
    return this.openInSearch.get(node.id) ?? (own || this.all(node).some((below) => this.matches(below)));
  }

  override setOpen(node: RefNode, open: boolean) {
    (this.isFiltered ? this.openInSearch : this.open).set(node.id, open);
  }
}

const step = fc.record({
  kind: fc.constantFrom(...KINDS),
  pick: fc.nat(),
  other: fc.nat(),
  name: fc.constantFrom('a', 'b', 'ab', 'c'),
  size: fc.option(fc.nat(4)),
  flag: fc.boolean(),
  /** Whether the change arrives as newly bound data rather than through the writer. */
  bound: fc.boolean(),
});

/** Applies each step to the model and to the reference, and calls `check` after each. */
function play(shapeName, steps, check: (model: TreeModel<any>, reference: ReferenceTree) => void) {
  const shape = shapeOf<any>({ idField: 'id', ...FIELDS[shapeName] });
  const model = new EagerModel(shape);
  const writer = new TreeWriter(model);
  const reference = new FilteredTree();
  const known = new Map();
  const nodeOf = (node: RefNode) => (node === reference.root ? ROOT : model.index.find(node.id));
  model.expansion.rule = true;
  let lastId = 0;

  for (const { kind, pick, other, name, size, flag, bound } of steps) {
    const nodes = reference.all();
    const node = nodes[pick % nodes.length];
    const target = [reference.root, ...nodes][other % (nodes.length + 1)];
    const first = () => (flag ? model.index.hierarchy.childAt(nodeOf(target), 0) : NONE);
    const place = (child: RefNode) => target.children.splice(flag ? 0 : Infinity, 0, child);
    const lift = () =>
      reference.parentOf(node).children.splice(reference.parentOf(node).children.indexOf(node), 1);
    const write = (change: () => unknown) =>
      !bound
        ? change()
        : pick % 3
          ? model.setData(reference.toRows(shapeName, known))
          : model.reload(reference.toRows(shapeName));

    if (kind === 'add') {
      const id = ++lastId;
      place({ id, name, size, children: [] });
      write(() => writer.insert([Object.freeze({ id, name, size, path: `${id}` })], nodeOf(target), first()));
    } else if (kind === 'sort') {
      reference.sort = size === null ? null : flag ? 'asc' : 'desc';
      model.setSort(
        reference.sort
          ? [{ value: (row) => row.size, compare: (a: any, b: any) => a - b, descending: !flag }]
          : [],
      );
    } else if (kind === 'search' || kind === 'predicate') {
      if (kind === 'search') reference.search = name === 'c' ? '' : name;
      else reference.leastSize = size || null;
      Object.assign(reference, { keepDescendants: flag, openInSearch: new Map() });
      model.setFilter(
        reference.isFiltered ? { matches: (row) => reference.passes(row), keepDescendants: flag } : null,
      );
    } else if (kind === 'rebind') {
      model.setData(
        flag ? model.index.toData() : reference.toRows(shapeName),
        shapeOf({ idField: 'id', ...FIELDS[shapeName] }),
      );
    } else if (kind === 'all') {
      for (const each of nodes) reference.setOpen(each, flag);
      model.setAllOpen(flag);
    } else if (node && kind === 'toggle') {
      reference.setOpen(node, flag);
      model.setOpen(nodeOf(node), flag);
    } else if (node && kind === 'update') {
      Object.assign(node, { name, size });
      write(() =>
        writer.update(nodeOf(node), Object.freeze({ ...model.index.items[nodeOf(node)], name, size })),
      );
    } else if (node && kind === 'delete') {
      lift();
      write(() => writer.remove(nodeOf(node)));
    } else if (node && kind === 'move' && ![node, ...reference.all(node)].includes(target)) {
      lift();
      place(node);
      write(() => writer.move(nodeOf(node), nodeOf(target), first()));
    }
    check(model, reference);
  }
}

function holds(shapeName, check) {
  const steps = fc.array(step, { minLength: 20, maxLength: 60 });
  expect(() =>
    fc.assert(
      fc.property(steps, (all) => play(shapeName, all, check)),
      { seed: 2026, numRuns: 150 },
    ),
  ).not.toThrow();
}

function same(actual, expected) {
  if (JSON.stringify(actual) !== JSON.stringify(expected))
    throw new Error(`${JSON.stringify(actual)} is not ${JSON.stringify(expected)}`);
}

describe('TreeModel, against a naive tree', () => {
  for (const shapeName of Object.keys(FIELDS)) {
    it(`shows the same rows for ${shapeName} data`, () => {
      holds(shapeName, ({ visible, index }: TreeModel<any>, reference: ReferenceTree) => {
        const expected = reference.visible();
        same(visible.count, expected.length);
        const describe = ({ node, ...place }) => ({ id: index.keyOf(node), ...place });
        same(visible.slice(0, Infinity).map(describe), expected);
        expected.forEach((row, at) => {
          same(visible.slice(at, at + 2).map(describe), expected.slice(at, at + 2));
          same(visible.indexOf(index.find(row.id)), at);
        });
      });
    });
  }

  it('cuts the same pages, each under its ancestors', () => {
    holds('flat', (model: TreeModel<any>, reference: ReferenceTree) => {
      const rows = reference.visible();
      for (let page = 0; page * 3 < rows.length; page++) {
        const own = rows.slice(page * 3, page * 3 + 3);
        const above = Array.from({ length: own[0].level }, (_, level) =>
          rows.slice(0, page * 3).findLast((row) => row.level === level)!,
        );
        const listed = new RowList(model, null, 3, page).slice(0, Infinity);
        same(
          listed.map(({ node }) => model.index.keyOf(node)),
          [...above, ...own].map(({ id }) => id),
        );
      }
    });
  });

  it('keeps the same totals', () => {
    const totals = new WeakMap();
    holds('nested', (model: TreeModel<any>, reference: ReferenceTree) => {
      if (!totals.has(model))
        totals.set(
          model,
          new Totals(model, {
            aggregate: 'sum',
            over: 'leaves',
            value: (row) => row.size,
            magnitude: Number,
          }),
        );
      same(totals.get(model).of(ROOT), reference.leafSum(reference.root));
      for (const node of reference.all().filter((each) => reference.isKept(each))) {
        same(totals.get(model).of(model.index.find(node.id)), reference.leafSum(node));
      }
    });
  });

  it('derives the same cascaded selection', () => {
    holds('flat', (model: TreeModel<any>, reference: ReferenceTree) => {
      const chosen = reference.all().filter(({ id }) => id % 3 === 0);
      const ticked = new Set(chosen.flatMap((node) => [node, ...reference.all(node)]));
      const marks = new SelectionMarks(
        model,
        { cascade: true },
        chosen.map(({ id }) => id),
      );
      for (const node of reference.all()) {
        const leaves = [node, ...reference.all(node)].filter(({ children }) => !children.length);
        const count = leaves.filter((leaf) => ticked.has(leaf)).length;
        same(marks.stateOf(model.index.find(node.id)), count === leaves.length || (count ? 'mixed' : false));
      }
    });
  });
});
