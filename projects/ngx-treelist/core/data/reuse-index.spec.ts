import { modelOf, outline } from '../spec-support/models';

const SHAPES = {
  flat: [
    { parentIdField: 'parentId' },
    [
      { id: 'b', parentId: 'a' },
      { id: 'a', parentId: null },
      { id: 'c', parentId: 'a' },
      { id: 7, parentId: null },
    ],
  ],
  nested: [{ childrenField: 'children' }, [{ id: 'a', children: [{ id: 'b' }, { id: 'c' }] }, { id: 7 }]],
  path: [
    { pathField: 'path' },
    [
      { id: 'a', path: 'a' },
      { id: 'b', path: 'a/b' },
      { id: 'c', path: 'a/c' },
      { id: 7, path: '7' },
    ],
  ],
} as Record<string, [object, any[]]>;

function reloaded(shape: string, change: (copies: any[], old: any[]) => unknown = () => null) {
  const [fields, source] = SHAPES[shape];
  const [old, copies] = [structuredClone(source), structuredClone(source)];
  const model = modelOf(old, fields);
  const before = model.index;
  change(copies, old);
  model.reload(copies);
  return { model, copies, before, isReused: model.index.keys === before.keys };
}

describe('Reloading with the same keys', () => {
  for (const shape of Object.keys(SHAPES)) {
    it(`reuses the index of ${shape} rows, and shows the new objects`, () => {
      const { model, copies, before, isReused } = reloaded(shape);
      expect(isReused).toBeTrue();
      expect(outline(model)).toEqual(['a', '.b', '.c', '7']);
      expect(model.index.toData().every((row, at) => row === copies[at])).toBeTrue();
      expect(before.items[before.find('b')]).not.toBe(model.index.items[model.index.find('b')]);
    });
  }

  const changes: [string, string, (copies: any[], old: any[]) => unknown, string[]][] = [
    ['flat', 'another parent', (rows) => (rows[2].parentId = 7), ['a', '.b', '7', '.c']],
    ['flat', 'no parent any more', (rows) => (rows[2].parentId = null), ['a', '.b', 'c', '7']],
    ['flat', 'a parent at last', (rows) => (rows[3].parentId = 'c'), ['a', '.b', '.c', '..7']],
    [
      'flat',
      'a parent changed in place',
      (rows, old) => (rows[3].parentId = old[3].parentId = 'c'),
      ['a', '.b', '.c', '..7'],
    ],
    ['flat', 'an id changed in place', (rows, old) => (rows[2].id = old[2].id = 'd'), ['a', '.b', '.d', '7']],
    ['flat', 'another order', (rows) => rows.reverse(), ['7', 'a', '.c', '.b']],
    ['nested', 'a first child', (rows) => (rows[1].children = [{ id: 'd' }]), ['a', '.b', '.c', '7', '.d']],
    ['nested', 'another order', (rows) => rows[0].children.reverse(), ['a', '.c', '.b', '7']],
    ['path', 'another path', (rows) => (rows[2].path = '7/c'), ['a', '.b', '7', '.c']],
  ];
  for (const [shape, what, change, expected] of changes) {
    it(`indexes ${shape} rows again for ${what}`, () => {
      const { model, isReused } = reloaded(shape, change);
      expect(isReused).toBeFalse();
      expect(outline(model)).toEqual(expected);
    });
  }
});
