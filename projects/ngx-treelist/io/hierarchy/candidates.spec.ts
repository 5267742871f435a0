import { buildTree, importTree, readTreeFile } from '../public-api';
import { places, shape, valuesOf } from '../spec-support/trees';

const lines = (count: number, line: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => line(at)).join('\n');
const coded = (codes: string) =>
  `Code,Title\n${codes
    .split(' ')
    .map((code) => `${code},Name of ${code}`)
    .join('\n')}`;

describe('codes', () => {
  const trees = {
    code: [
      '11(111(1111 1112) 112) 21(211)',
      '31-33(311(3111) 321 331) 42(421)',
      'A(01(011(0111 0112)) 02(021)) B(05(051))',
      '01(01.1(01.11 01.12) 01.2(01.21)) 05(05.1(05.10))',
      'A00-B99(A00-A09(A00(A00.0 A00.1) A01) A15-A19(A15)) C00-D48(C00)',
      'AT(AT1(AT11 AT12)) BE(BE1(BE10))',
      '1000(1100(1110 1120) 1200(1210)) 2000(2100(2110))',
      '110000(110100(110101 110102 110110 110111)) 130000(130100(130102) 130200)',
      '03000000-1(03100000-2(03110000-5(03111000-2))) 09000000-3(09100000-0)',
    ],
    outline: [
      '01(01.1(01.1.1) 01.2(01.2.0)) 02(02.1(02.1.0))',
      '1.0.0(1.1.0(1.1.1) 1.2.0) 2.0.0(2.1.0)',
      'A00(A00.0 A00.9) A01(A01.0)',
      'A(A.1(A.1.a) A.2) B(B.1)',
      'A(A1(A1.1) A2) B(B1)',
      'C1(C1-1 C1-2) C10(C10-1)',
      '1(1.1 1.8 1.9 1.10 1.11) 2(2.1)',
    ],
  };
  for (const [kind, shapes] of Object.entries(trees)) {
    for (const expected of shapes) {
      it(`finds ${expected}, and names the rows by their titles`, async () => {
        const tree = await importTree(coded(expected.replace(/[() ]+/g, ' ').trim()));
        expect([tree.hierarchy.kind, shape(tree, 'code'), tree.problems]).toEqual([kind, expected, []]);
        expect(shape(tree)).toMatch(/^Name of /);
      });
    }
  }

  it('finds codes that are listed level by level, and reports one with no parent', async () => {
    const tree = await importTree(coded('1 2 11 12 21 22 111 112 121 211 221 931'));
    expect([shape(tree, 'code'), places(tree)]).toEqual([
      '1(11(111 112) 12(121)) 2(21(211) 22(221)) 931',
      [['missing-parent', 13, 1]],
    ]);
  });
});

describe('levels', () => {
  const towns = 'N(Hills(Ashby Brook) Lakes(Cove)) S(Bay(Dune Elm))'
    .replace('N', 'North')
    .replace('S', 'South');
  const rows = [
    'North,Hills,Ashby',
    'North,Hills,Brook',
    'North,Lakes,Cove',
    'South,Bay,Dune',
    'South,Bay,Elm',
  ];
  const each = (write: (names: string[], at: number) => unknown[]) =>
    rows.map((row, at) => write(row.split(','), at)).join('\n');
  const files = {
    'far to the right': `No,Day,Fee,Region,County,Town\n${each((names, at) => [at, '2026-01-01', 5, ...names])}`,
    'after the name': `name,code,region,sub-region\n${each(([a, b, c], at) => [c, `T${at}`, a, b])}`,
    'from narrow to broad': `City,County,Region\n${each((names) => names.reverse())}`,
    'with no header': rows.join('\n'),
    'under headers of any language': `Alue,Kunta,Kylä\n${rows.join('\n')}`,
    'named once, as in a pivot table':
      'Region,County,Town\nNorth,Hills,Ashby\n,,Brook\n,Lakes,Cove\nSouth,Bay,Dune\n,,Elm',
    'in JSON records': JSON.stringify(
      rows.map((row) => row.split(',')).map(([region, county, town]) => ({ region, county, town })),
    ),
  };
  for (const [form, file] of Object.entries(files)) {
    it(`finds them ${form}`, async () => {
      const tree = await importTree(file);
      expect([shape(tree), tree.problems]).toEqual([towns, []]);
    });
  }

  it('gives each level its code, and tells equal names apart by it', async () => {
    const tree = await importTree(
      'Unit code,Unit name,Account code,Account name,Cost\n01,Parks,11,Seeds,1\n01,Parks,,Tools,2\n02,Parks,21,Sand,3\n02,Parks,22,Paint,4',
    );
    expect([shape(tree), shape(tree, 'code')]).toEqual([
      'Parks(Seeds Tools) Parks(Sand Paint)',
      '01(11 null) 02(21 22)',
    ]);
  });

  it('keeps repeated leaves as rows, with no problem', async () => {
    const tree = await importTree(
      `Region,County,Town,Quarter\n${rows.flatMap((row) => [`${row},Q1`, `${row},Q2`]).join('\n')}`,
    );
    expect([shape(tree), tree.problems]).toEqual([towns.replace(/Ashby|Brook|Cove|Dune|Elm/g, '$& $&'), []]);
  });

  it('takes a parent in another letter case for the same, and says so', async () => {
    const tree = await importTree(`Region,County,Town\n${rows.join('\n').replace('\nNorth', '\nNORTH')}`);
    expect([shape(tree), places(tree)]).toEqual([towns, [['spelling', 3, 1]]]);
  });
});

describe('other layouts', () => {
  const files: [string, string][] = [
    ['level', 'Tier,Category\nTier 1,A\nTier 2,B\nTier 3,C\nTier 2,D\nTier 1,E\nTier 2,F'],
    [
      'levels',
      'ID,Type,Title 1,Title 2,Title 3\n1,Epic,A,,\n2,Story,,B,\n3,Task,,,C\n4,Story,,D,\n5,Epic,E,,\n6,Bug,,F,',
    ],
    ['levels', '1,A,,\n9,A,B,\n7,A,B,C\n4,A,D,\n2,E,,\n3,E,F,'],
    ['path', '# Version 3\n1 - A\n17 - A > B\n4 - A > B > C\n9 - A > D\n2 - E\n31 - E > F'],
    ['parent', 'A,\nB,A\nC,B\nD,A\nE,\nF,E'],
    ['parent', 'id,parent,name\n1,1,A\n2,1,B\n3,2,C\n4,1,D\n5,,E\n6,5,F'],
    [
      'parent',
      '#,Parent task,Subject\n1,,A\n2,Story #1: A,B\n3,Task #2: B,C\n4,Story #1: A,D\n5,,E\n6,Story #5: E,F',
    ],
    [
      'parent',
      'Summary,Issue key,Issue id,Parent id,Custom field (Epic Link)\nA,K-1,11,,\nB,K-2,12,,K-1\nC,K-3,13,12,\nD,K-4,14,,K-1\nE,K-5,15,,\nF,K-6,16,,K-5',
    ],
    ['outline', 'WBS;Task\n1;A\n1,1;B\n1.1.1;C\n1,2;D\n2;E\n2,1;F'],
  ];
  for (const [kind, file] of files) {
    it(`finds ${kind} in ${JSON.stringify(file)}`, async () => {
      const tree = await importTree(file);
      const problems = tree.problems.filter(({ code }) => code !== 'skipped-row');
      expect([tree.hierarchy.kind, shape(tree), problems]).toEqual([kind, 'A(B(C) D) E(F)', []]);
    });
  }

  it('splits "id - path" at the first dash only, and uses the ids', async () => {
    const tree = await importTree('7 - Food, drink\n3 - Food, drink > Beer - dark\n5 - Tools');
    expect([shape(tree), valuesOf(tree, tree.idField)]).toEqual([
      'Food, drink(Beer - dark) Tools',
      [7, 3, 5],
    ]);
  });

  it('finds numbers in front of names, and numbers in a column for each level', async () => {
    expect(shape(await importTree('1. Plan\n1.1 Scope\n2. Build'))).toBe('1. Plan(1.1 Scope) 2. Build');
    expect(
      shape(await importTree(',,,Description\n1.0,,,Plan\n,1.1,,Scope\n,,1.1.1,Ask\n,1.2,,Review')),
    ).toBe('Plan(Scope(Ask) Review)');
  });

  it('names headings and items in one column, and leaves their own cells as they are', async () => {
    const tree = await importTree(
      'No,Module,Screen\n1,App,\n1.1,Access,\n1.1.1,,Welcome\n1.1.2,,Log in\n1.1.3,,Log out',
    );
    expect([shape(tree), tree.rows[0]['screen']]).toEqual(['App(Access(Welcome Log in Log out))', null]);
  });

  it('adds parents that a file only names', async () => {
    const tree = await importTree('Category,Parent category\nFruit,Food\nGrain,Food\nBeer,Drink\nWine,Drink');
    expect(shape(tree)).toBe('Food(Fruit Grain) Drink(Beer Wine)');
  });
});

describe('what is no hierarchy', () => {
  const files = {
    'a rank': `Summary,Key,Order\n${lines(6, (at) => `Fix ${at},AB-${at},0|a000${at}:`)}`,
    'a type': `Issue type,Issue key,Summary\n${lines(6, (at) => `${at < 3 ? 'Task' : 'Bug'},AB-${at},Fix ${at}`)}`,
    'a status': `State,Summary\n${lines(6, (at) => `${at < 3 ? 'Done' : 'To do'},Fix ${at}`)}`,
    'a support tier': `Tier,Summary\n${lines(12, (at) => `Tier ${at % 4 === 3 ? 2 : 1},Fix ${at}`)}`,
    'rows sorted by level': `Level,Summary\n${lines(9, (at) => `${1 + Math.floor(at / 3)},Fix ${at}`)}`,
    'ids with gaps': `Code,Summary\n${lines(300, (at) => (at % 7 === 3 ? '' : `${at + 1},Fix ${at}`))}`,
    'ids from 1000': `Code,Summary\n${lines(300, (at) => (at % 7 === 3 ? '' : `${at + 1000},Fix ${at}`))}`,
    'ids sorted as text': `Code,Summary\n${lines(300, (at) => `${at + 1},Fix ${at}`)
      .split('\n')
      .sort()
      .join('\n')}`,
    'years in steps': `Period,Summary\n${lines(40, (at) => `${1600 + at * 5},Fix ${at}`)}`,
    versions: 'Version,Summary\n1.0,Fix 0\n1.1,Fix 1\n1.2,Fix 2\n2.0,Fix 3',
  };
  for (const [what, file] of Object.entries(files)) {
    it(`leaves ${what} flat, named by the summary`, async () => {
      const tree = await importTree(file);
      expect([tree.hierarchy, shape(tree)]).toEqual([{ kind: 'none' }, jasmine.stringMatching(/^Fix 0 Fix/)]);
    });
  }
});

describe('candidates', () => {
  it('says why it took one, and offers the others, best first', async () => {
    const file = await readTreeFile('id,parent,WBS,name\n1,,1,A\n2,1,1.1,B\n3,2,1.2,C');
    const tree = await buildTree(file);
    const [taken, other] = tree.hierarchyCandidates;
    expect(tree.hierarchyReason.message).toBe(
      '"parent" holds the "id" of each row\'s parent. Rows with a parent: 2 of 3.',
    );
    expect([taken.hierarchy, taken.score > other.score]).toEqual([tree.hierarchy, true]);
    const chosen = await buildTree(file, { hierarchy: other.hierarchy });
    expect([shape(tree), shape(chosen), chosen.hierarchyReason.messageId]).toEqual([
      'A(B(C))',
      'A(B C)',
      'byChoice',
    ]);
  });

  it('stays flat when the best is not clearly good, and still offers it', async () => {
    const file = await readTreeFile('Name,Department\nA,Sales\nB,Stores\nC,Sales\nD,Stores');
    const tree = await buildTree(file);
    expect([shape(tree), tree.hierarchyReason.messageId]).toEqual(['A B C D', 'byNothingClear']);
    expect(shape(await buildTree(file, tree.hierarchyCandidates[0]))).toBe('Sales(A C) Stores(B D)');
  });

  it('judges by the whole file, not by its first rows', async () => {
    const late = await importTree(
      `No,Name\n${lines(3000, (at) => `${at + 1},Top`)}\n${lines(3000, (at) => `${at + 1}.1,Sub`)}`,
    );
    const spoilt = await importTree(
      `Level,Name\n${lines(6000, (at) => `${at < 1500 ? 1 + (at % 2) : 1 + (at % 2) * 4},Row`)}`,
    );
    expect([late.hierarchy.kind, spoilt.hierarchy.kind]).toEqual(['outline', 'none']);
  });

  it('prefers sound outline numbers to a parent column that mostly fails', async () => {
    const tree = await importTree('id,parent,WBS,name\n1,,1,A\n2,1,1.1,B\n3,88,1.2,C\n4,99,1.3,D');
    expect([shape(tree), tree.hierarchyCandidates.map(({ hierarchy }) => hierarchy.kind)]).toEqual([
      'A(B C D)',
      ['outline', 'parent'],
    ]);
  });
});
