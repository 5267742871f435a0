import { NONE, readField, ROOT, TreeWriter, withField } from '../public-api';
import { modelOf, outline } from '../spec-support/models';

const flat = (...pairs) => modelOf(pairs.map(([id, parentId]) => Object.freeze({ id, parentId })));
const problems = (model) => model.index.problems.map(({ kind, id }) => `${kind} ${id}`);

describe('data that breaks other grids', () => {
  it('puts a child under a root with id 0', () => {
    const model = flat([0, null]);
    new TreeWriter(model).insert([{ id: 1 }], model.index.find(0));
    expect(outline(modelOf(model.index.toData()))).toEqual(['0', '.1']);
  });

  it("takes a missing, null, '' or 0 parent for a root, unless a row has that id", () => {
    const model = flat([1], [2, null], [3, ''], [4, 0]);
    expect([outline(model), problems(model)]).toEqual([['1', '2', '3', '4'], []]);
    expect(outline(flat([4, 0], [0, 0]))).toEqual(['0', '.4']);
  });

  it('matches ids given as numbers and as text, but not with leading zeros', () => {
    expect(outline(flat([1], [2, '1'], ['01'], [3, '01']))).toEqual(['1', '.2', '01', '.3']);
  });

  it('shows and reports rows whose parent does not exist', () => {
    const model = flat([2, 99], [3, 99]);
    expect([outline(model), problems(model)]).toEqual([
      ['2', '3'],
      ['missing-parent 2', 'missing-parent 3'],
    ]);
  });

  it('shows each row of a cycle once, and reports it', () => {
    const model = flat([5, 5], ['A', 'B'], ['B', 'A']);
    expect([outline(model), problems(model)]).toEqual([
      ['5', 'A', '.B'],
      ['cycle 5', 'cycle A'],
    ]);
  });

  it('reports nested rows that hold themselves', () => {
    const row = { id: 1, children: [] as object[] };
    row.children.push({ id: 2, children: [row] });
    const model = modelOf([row], { childrenField: 'children' });
    expect([outline(model), problems(model)]).toEqual([['1', '.2'], ['cycle 1']]);
  });

  it('takes rows in any order', () => {
    expect(outline(flat([3, 2], [2, 1], [1]))).toEqual(['1', '.2', '..3']);
  });

  it('keeps two rows with one id apart', () => {
    const model = modelOf([
      { id: 7, name: 'a' },
      { id: 7, name: 'b' },
    ]);
    const second = model.index.keyOf(model.visible.slice(1, 2)[0].node);
    new TreeWriter(model).update(model.index.find(second), { id: 7, name: 'c' });
    expect(problems(model)).toEqual(['duplicate-id 7']);
    expect(model.index.toData().map(({ name }) => name)).toEqual(['a', 'c']);
  });

  it('touches no prototype', () => {
    const row = withField({}, '__proto__.x', 1);
    expect([readField(row, '__proto__.x'), ({} as any).x, readField({}, 'constructor')]).toEqual([
      1,
      undefined,
      undefined,
    ]);
    expect(Object.getPrototypeOf(row)).toBe(Object.prototype);
    expect(outline(flat(['constructor'], ['__proto__', 'constructor']))).toEqual([
      'constructor',
      '.__proto__',
    ]);
  });

  it('takes a nested chain 100,000 deep', () => {
    let top: any = { id: 0 };
    for (let id = 1; id < 100_000; id++) top = { id, children: [top] };
    const model = modelOf([top], { childrenField: 'children' });
    new TreeWriter(model).update(model.index.find(0), { id: 0, name: 'deepest' });
    expect(model.visible.slice(99_999, Infinity)[0].level).toBe(99_999);
    expect(modelOf(model.index.toData(), { childrenField: 'children' }).index.items.at(-1).name).toBe(
      'deepest',
    );
  });

  it('changes one of a million children without indexing again', () => {
    const model = modelOf(
      Array.from({ length: 1_000_001 }, (_, at) => ({ id: at + 1, parentId: at ? 1 : null })),
    );
    const { index } = model;
    const writer = new TreeWriter(model);
    writer.update(index.find(5), { id: 5, parentId: 1, name: 'edited' });
    writer.insert([{ id: 'new' }], index.find(1), NONE);
    writer.remove(index.find(2));
    model.setData(index.toData().with(9, { id: 11, parentId: 1, name: 'bound' }));
    expect(model.index).toBe(index);
    expect(index.items[index.find(11)].name).toBe('bound');
    expect(index.keyOf(model.visible.slice(1_000_000, Infinity)[0].node)).toBe('new');
  });

  it('refuses to move a row under its own descendant', () => {
    const model = flat([1], [2, 1]);
    expect(() => new TreeWriter(model).update(model.index.find(1), { id: 1, parentId: 2 })).toThrowError(
      /own ancestor/,
    );
    expect(outline(model)).toEqual(['1', '.2']);
  });

  it('takes descendants along when a path is renamed', () => {
    const model = modelOf([{ path: 'a' }, { path: 'a/b/c' }], { pathField: 'path' });
    new TreeWriter(model).update(model.index.hierarchy.childAt(ROOT, 0), { path: 'z' });
    expect(model.index.toData()).toEqual([{ path: 'z' }, { path: 'z/b/c' }]);
  });
});
