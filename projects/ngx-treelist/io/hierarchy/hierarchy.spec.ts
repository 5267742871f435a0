import { buildTree, importTree, readTreeFile } from '../public-api';
import { levels, places, shape } from '../spec-support/trees';

describe('finding the hierarchy', () => {
  const forms = {
    parent: [
      'id,parentId,name\n1,,A\n2,1,B\n3,2,C\n4,1,D\n5,,E',
      'name, PARENT_ID ,Id\nC,2,3\nB,1,2\nD,1,4\nA,0,1\nE,NULL,5',
      'id,parent,name\n0,,A\n2,0,B\n3,2.0,C\n4,0.0,D\n5,,E',
      'Employee,Reports to\nA,\nB,A\nC,B\nD,A\nE,',
      'Teil,Gehört zu\nA,\nB,A\nC,B\nD,A\nE,',
      '1,,A\n2,1,B\n3,2,C\n4,1,D\n5,,E',
      '{"total":5,"data":[{"id":1,"name":"A"},{"id":2,"parentId":"1","name":"B"},{"id":3,"parentId":2,"name":"C"},{"id":4,"parentId":1,"name":"D"},{"id":5,"name":"E"}]}',
      '{"name":"A"}\n{"name":"B","parent":"A"}\n{"name":"C","parent":"B"}\n{"name":"D","parent":"A"}\n{"name":"E"}\n',
      '[["name","parent"],["A",null],["B","A"],["C","B"],["D","A"],["E",null]]',
    ],
    path: [
      'path,size\n/A/B/C,1\n/A/D,2\n/E,3',
      'A\nA > B\nA > B > C\nA > D\nE',
      'x,n\nA\\B\\C,1\nA\\B,2\nA\\D,3\nA,4\nE,5',
    ],
    levels: [
      'Level 1,Level 2,Level 3\nA,,\nA,B,\nA,B,C\nA,D,\nE,,',
      'Level 1,Level 2,Level 3,n\nA,B,C,1\n,D,,2\nE,,,3',
      'Phase,Step,Part,Cost\nA,,,1\n,B,,2\n,,C,3\n,D,,4\nE,,,5',
      'A\n\tB\n\t\tC\n\tD\nE',
    ],
    outline: ['WBS,Task\n1,A\n1.1,B\n1.1.1,C\n1.2,D\n2,E', '#,Task\n1.0,A\n1.1.,B\n1.1.1,C\n1.10,D\n2.0,E'],
    level: ['Level,Name\n0,A\n1,B\n2,C\n1,D\n0,E', 'Name,Outline level\nA,1\nB,.2\nC,..3\nD,.2\nE,1'],
    indent: ['Task,Cost\nA,1\n  B,2\n    C,3\n  D,4\nE,5', 'A\n    B\n        C\n    D\nE'],
    nesting: [
      '[{"name":"A","children":[{"name":"B","children":[{"name":"C"}]},{"name":"D","children":[]}]},{"name":"E","children":null}]',
      '{"org":[{"name":"A","tags":[{"t":1}],"reports":[{"name":"B","reports":[{"name":"C"}]},{"name":"D"}]},{"name":"E"}]}',
      '[{"name":"A","teams":[{"name":"B","members":[{"name":"C"}]},{"name":"D"}]},{"name":"E"}]',
    ],
  };
  for (const [kind, files] of Object.entries(forms)) {
    for (const file of files) {
      it(`finds ${kind} in ${JSON.stringify(file)}`, async () => {
        const tree = await importTree(file);
        expect([tree.hierarchy.kind, shape(tree), tree.problems]).toEqual([kind, 'A(B(C) D) E', []]);
      });
    }
  }

  it('finds levels that go from coarse to fine', async () => {
    const tree = await importTree(
      'Continent,Country,City,Mayor,People\nEU,FR,Paris,a,2\nEU,FR,Lyon,b,1\nEU,IT,Rome,c,3\nAS,JP,Tokyo,d,9',
    );
    expect(shape(tree)).toBe('EU(FR(Paris Lyon) IT(Rome)) AS(JP(Tokyo))');
    expect(tree.columns.map(({ field }) => field)).toEqual(['name', 'mayor', 'people']);
  });

  it('puts items under a category path that they share', async () => {
    const tree = await importTree(
      'Name,Category\nPear,Food > Fruit\nFig,Food > Fruit\nRye,Food > Grain\nOat,Food > Grain',
    );
    expect(shape(tree)).toBe('Food(Fruit(Pear Fig) Grain(Rye Oat))');
  });

  for (const file of [
    'id,name,quantity\n1,A,0\n2,B,1\n3,C,1\n4,D,2',
    'name,price\nA,1\nB,1.5\nC,2\nD,2.25',
    'name,site,mail,day\nA,http://x.org/a,a.b@x.org,1/13/2026\nB,http://x.org/b,a.c@x.org,1/14/2026\nC,http://x.org/c,a.d@x.org,1/15/2026',
    'name,n\nA,1\n B,2\nC,3\n D,4',
    'name,level\nA,3\nB,1\nC,7',
  ]) {
    it(`leaves ${JSON.stringify(file)} flat`, async () => {
      expect((await importTree(file)).hierarchy).toEqual({ kind: 'none' });
    });
  }

  it('keeps and reports orphans, cycles, repeated and missing ids', async () => {
    const tree = await importTree('id,parent,name\n1,,A\n2,99,B\n3,4,C\n4,3,D\n5,5,E\n7,1,F\n7,1,G\n,1,H');
    expect(shape(tree)).toBe('A(F G H) B C(D) E');
    expect(places(tree)).toEqual([
      ['missing-parent', 3, 2],
      ['cycle', 4, 2],
      ['duplicate-key', 8, 1],
      ['missing-key', 9, 1],
    ]);
    expect(tree.rows[6]).toEqual({ rowId: 7, parentId: 1, id: 7, parent: 1, name: 'G' });
  });

  it('reports gaps in outline numbers and levels, and repeated paths', async () => {
    const outline = await importTree('wbs,name\n1,A\n1.2.1,B');
    expect([shape(outline), places(outline)]).toEqual(['A(B)', [['missing-parent', 3, 1]]]);
    const level = await importTree('level,name\n1,A\n2,B\n4,C\n,D');
    expect([shape(level), places(level)]).toEqual([
      'A(B(C)) D',
      [
        ['missing-parent', 4, 1],
        ['missing-key', 5, 1],
      ],
    ]);
    const path = await importTree('path\nA\nA/B\nA/C\nA/D\nA/E\nA/B');
    expect([shape(path), places(path)]).toEqual(['A(B C D E B)', [['duplicate-key', 7, 1]]]);
  });

  it('takes a chain 100,000 deep, children first', async () => {
    const lines = Array.from({ length: 100_000 }, (_, at) => `${100_000 - at},${99_999 - at}`);
    expect(levels(await importTree(`id,parent\n${lines.join('\n')}`)).at(-1)).toBe(99_999);
  });

  it('counts all problems but lists a thousand of a kind', async () => {
    const lines = Array.from({ length: 1500 }, (_, at) => `${at + 2},x`);
    const tree = await importTree(`id,parent\n1,\n0,1\n${lines.join('\n')}`);
    expect([tree.problems.length, tree.problemCount, tree.rows.length]).toEqual([1000, 1500, 1502]);
  });
});

describe('correcting a guess', () => {
  const text = 'id,parent,Full name,Cost\n3,2,C,5\n4,1,D,6\n2,1,B,7\n1,,A,8';

  it('changes hierarchy, header, types and fields on one reading', async () => {
    const file = await readTreeFile(text);
    const first = await buildTree(file);
    const corrected = await buildTree(file, {
      hierarchy: { kind: 'none' },
      columns: { 'FULL NAME': { field: 'label' }, cost: { type: 'text' }, parent: { skip: true } },
    });
    expect(corrected.rows[0]).toEqual({ id: 3, parentId: null, label: 'C', cost: '5' });
    expect((await buildTree(file, { headerRow: 0 })).rowCount).toBe(5);
    expect(await buildTree(file)).toEqual(first);
  });

  it('previews the first rows with their ancestors', async () => {
    const tree = await importTree(text, { preview: 1 });
    expect([shape(tree), tree.rowCount, tree.problems]).toEqual(['A(B(C))', 4, []]);
  });

  it('names what is wrong with a choice', async () => {
    const refusals: [object, RegExp][] = [
      [{ hierarchy: { kind: 'level', column: 'depth' } }, /no column "depth".*id, parent, fullName, cost/],
      [{ sheet: 3 }, /no sheet "3"/],
      [{ headerRow: 9 }, /from 0 .* to 5/],
      [{ columns: { cost: { field: 'id' } } }, /"id" is empty, reserved or used twice/],
      [{ columns: { cost: { field: '__proto__' } } }, /reserved/],
      [{ dateOrder: 'DMY' }, /dateOrder must be one of/],
    ];
    for (const [options, message] of refusals)
      await expectAsync(importTree(text, options)).toBeRejectedWithError(message);
  });
});
