import { importTree, readTreeFile } from '../public-api';
import { places, shape, valuesOf } from '../spec-support/trees';

describe('JSON whose keys are the names', () => {
  for (const text of [
    '{"A":{"B":["C"],"D":[]},"E":["F"]}',
    '{"A":{"B":{"C":{}},"D":null},"E":{"F":{}}}',
    '{"A":{"B":{"C":{"type":"x"}},"D":{},"type":"y"},"E":{"F":{"type":"z"}}}',
    '{"A":{"size":1,"children":{"B":{"children":{"C":{}}},"D":{}}},"E":{"children":["F"]}}',
    '{"A":[{"B":["C"]},"D"],"E":[{"name":"F","size":1}]}',
    '{"data":{"A":{"B":{"C":1},"D":2},"E":{"F":3}}}',
    '[{"A":{"B":["C"],"D":[]}},{"E":["F"]}]',
  ]) {
    it(`reads ${text}`, async () => {
      const tree = await importTree(text);
      expect([shape(tree), tree.problems]).toEqual(['A(B(C) D) E(F)', []]);
    });
  }

  it('keeps a single root, values, and the order of numeric keys', async () => {
    const tree = await importTree('{"Sales":{"2026":{"May":5},"2025":{"June":6}}}');
    expect([shape(tree), valuesOf(tree, 'value')]).toEqual([
      'Sales(2026(May) 2025(June))',
      [null, null, 5, null, 6],
    ]);
    expect(valuesOf(await importTree('[{"name":"A","list":[[{"2":1,"1":2}]]}]'), 'list')).toEqual([
      '[[{"2":1,"1":2}]]',
    ]);
  });

  it('reports what stands beside the tree', async () => {
    const tree = await importTree('{"title":"Chart","tree":{"A":{"B":{}},"C":{}}}');
    expect([shape(tree), places(tree)]).toEqual(['A(B) C', [['skipped-row', undefined, undefined]]]);
  });

  it('reports a list beside the records, but not their count', async () => {
    const tree = await importTree('{"total":1,"data":[{"name":"A"}],"errors":["late"]}');
    expect([shape(tree), tree.problems.map(({ params }) => params)]).toEqual(['A', [{ text: 'errors' }]]);
  });

  it('still reads records that are kept under their ids', async () => {
    const tree = await importTree(
      '{"a":{"name":"A","at":{"city":"X"},"tags":["t"]},"b":{"name":"B","at":{"city":"Y"}}}',
    );
    expect([shape(tree), valuesOf(tree, 'atCity')]).toEqual(['A B', ['X', 'Y']]);
  });

  it('takes a list of names for children, and names each level by its own property', async () => {
    const tree = await importTree(
      '[{"county":"Hills","towns":["Ashby","Brook"]},{"county":"Bay","towns":["Dune"]}]',
    );
    expect(shape(tree)).toBe('Hills(Ashby Brook) Bay(Dune)');
  });
});

describe('JSON that is not valid', () => {
  const faults: [string, RegExp][] = [
    ['[\n{"a":1},\n]', /line 2: remove the comma before \]/],
    ['{"a":1,\n"b":[1,2,],\n"c":3}', /line 2: remove the comma/],
    ['{"a":1}\n{"a":1\n"b":2}', /line 3: a comma is missing before "b"/],
    ["[{\n'a':1}]", /line 2: 'a' must be in double quotes/],
    ['[{"a":\n\nNaN}]', /line 3: NaN must be in double quotes/],
    ['// saved\n[{"a":1} // one\n]', /line 2: comments are not allowed/],
    ['[{"a":\n"C:\\x"}]', /line 2: a text has no closing quote, or holds/],
    ['[{"a":"b}\n]', /line 1: a text has no closing quote/],
    ['[{"a":1},\n{"a":2}\n', /line 2: it ends before/],
    ['[{"a":1\n]]', /line 2: \] cannot stand there/],
  ];
  for (const [text, message] of faults) {
    it(`names the line and the cause in ${JSON.stringify(text)}`, async () => {
      await expectAsync(readTreeFile(text)).toBeRejectedWithError(message);
    });
  }
});
