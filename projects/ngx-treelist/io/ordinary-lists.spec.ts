import { buildTree, importTree, readTreeFile } from './public-api';
import { importValues, places, shape, valuesOf } from './spec-support/trees';

describe('dates with a two-digit year', () => {
  const yearFirst = ['24/03/05', '24/03/19', '24/04/02', '25/01/28'];

  it('asks when the year may come first', async () => {
    const { values, needs, problems } = await importValues(yearFirst);
    expect([values, needs, problems.map(({ messageId }) => messageId)]).toEqual([
      yearFirst,
      'dateOrder',
      ['ambiguousYear'],
    ]);
  });

  it('follows the answer', async () => {
    const first = async (dateOrder: string) => (await importValues(yearFirst, { dateOrder })).values[0];
    expect([await first('ymd'), await first('dmy')]).toEqual(['2024-03-05', '2005-03-24']);
  });

  it('asks when several cannot start with a day', async () => {
    const texts = ['98/03/04', '99/05/06', ...Array.from({ length: 20 }, (_, at) => `${10 + at}/02/11`)];
    expect((await importValues(texts)).values).toEqual(texts);
  });

  it('reads the day first in ordinary dates and in a monthly series', async () => {
    const ordinary = await importValues(['13/04/26', '02/05/26', '27/11/25', '19/01/24']);
    const yearEnds = await importValues(['31/12/05', '31/12/12', '31/12/19', '31/12/26']);
    expect([ordinary.values[0], yearEnds.values[0]]).toEqual(['2026-04-13', '2005-12-31']);
  });

  it('keeps versions as text', async () => {
    const tree = await importTree('Name,Version,Version date\nA,10.12.13,13.04.26\nB,10.11.16,14.04.26');
    expect([valuesOf(tree, 'version'), valuesOf(tree, 'versionDate')]).toEqual([
      ['10.12.13', '10.11.16'],
      ['2026-04-13', '2026-04-14'],
    ]);
  });
});

describe('the first row of data', () => {
  it('is no header for having two dates', async () => {
    const tree = await importTree(
      'Dig,2026-01-05,2026-01-09\nPour,2026-01-12,2026-01-13\nCure,2026-01-14,2026-01-20',
    );
    expect([tree.headerRow, shape(tree)]).toEqual([0, 'Dig Pour Cure']);
  });

  it('comes after days that head amounts', async () => {
    const tree = await importTree('Shop,2026-01-05,2026-01-06\nMill,4,5\nQuay,6,7');
    expect([tree.headerRow, shape(tree)]).toEqual([1, 'Mill Quay']);
  });

  it('comes after a header that is written as a comment', async () => {
    const tree = await importTree('# Our depots\n#code\tplace served\nML\tMill\nQY\tQuay\nYD\tYard');
    expect([shape(tree), places(tree).map(([, row]) => row)]).toEqual(['Mill Quay Yard', [1]]);
  });
});

describe('lists with groups', () => {
  const people = ['Ann,Ashby,Norland', 'Bo,Dune,Sudland', 'Cy,Brook,Norland', 'Di,Elm,Sudland'];
  const rows = [...people, ...people.map((row) => row.replace(',', ' Jr,'))];

  for (const [header, value] of [
    ['Email', 'a@example.org'],
    ['Salary', '100'],
  ]) {
    it(`only offers the places of people who have the column ${header}`, async () => {
      const file = await readTreeFile(
        `Name,City,Country,${header}\n${rows.map((row) => `${row},${value}`).join('\n')}`,
      );
      const tree = await buildTree(file);
      expect(shape(tree)).toBe('Ann Bo Cy Di Ann Jr Bo Jr Cy Jr Di Jr');
      expect(shape(await buildTree(file, tree.hierarchyCandidates[0]))).toBe(
        'Norland(Ashby(Ann Ann Jr) Brook(Cy Cy Jr)) Sudland(Dune(Bo Bo Jr) Elm(Di Di Jr))',
      );
    });
  }

  it('groups two columns that are not sorted', async () => {
    const tree = await importTree('Maker,Model\nAcme,Dart\nBolt,Wren\nAcme,Kite\nBolt,Lark\nAcme,Swift');
    expect(shape(tree)).toBe('Acme(Dart Kite Swift) Bolt(Wren Lark)');
  });

  it('groups two unsorted columns beside figures', async () => {
    const tree = await importTree('Maker,Model,Price\nAcme,Dart,5\nBolt,Wren,7\nAcme,Kite,6\nBolt,Lark,9');
    expect(shape(tree)).toBe('Acme(Dart Kite) Bolt(Wren Lark)');
  });

  it('names rows by their labels rather than their ids', async () => {
    const tree = await importTree(
      'ids,labels,parents\nAll-Tea,Tea,\nTea-Green,Green,All-Tea\nTea-Black,Black,All-Tea',
    );
    expect(shape(tree)).toBe('Tea(Green Black)');
  });

  it('follows a manager under a shortened header', async () => {
    const tree = await importTree('staffno,name,mgr\n410,Ann,\n520,Bo,410\n530,Cy,520\n540,Di,410');
    expect(shape(tree)).toBe('Ann(Bo(Cy) Di)');
  });
});
