import { importTree } from '../public-api';
import { formattedBook, shape } from '../spec-support/trees';

describe('rows that are not data', () => {
  const table = 'WBS,Task,Cost\n1,Plan,1\n1.1,Scope,2\n';
  const reported = (tree) => tree.problems.map(({ messageId, row }) => `${row} ${messageId}`);
  const files: Record<string, [string | Uint8Array, string[]]> = {
    'months and days above the header': [
      `Plan,,,,,,\n,,,Jan,Feb,Mar,Apr\n,,,1,2,3,4\n${table.replace('Cost', 'Cost,,,,')}`,
      ['1 aboveTable', '2 calendarRow', '3 calendarRow'],
    ],
    'dates above the header of a sheet': [
      formattedBook([
        ['', '', ...[1, 2, 3, 4, 5, 6].map((day): [number, string] => [46022 + day, 'yyyy-mm-dd'])],
        ['WBS', 'Task'],
        [1, 'Plan'],
        [1.1, 'Scope'],
      ]),
      ['1 calendarRow'],
    ],
    'a block of facts above the header': [
      `Made by,Our office\nVersion,3\nSaved,today\n\n${table.replace('Cost', 'Cost,Start,Finish,Notes')}`,
      ['1 aboveTable', '2 aboveTable', '3 aboveTable'],
    ],
    'weekdays under the header': [
      table.replace('Cost\n', 'Cost,1,2,3,4,5\n,,,M,T,W,T,F\n'),
      ['2 calendarRow'],
    ],
    'notes under the table': [
      `${table},,\nNotes:,,\nCosts are rounded.,,\nSource:,Our office,`,
      ['5 belowTable', '6 belowTable', '7 belowTable'],
    ],
    'a sentence after a gap': [`${table}\nAll costs are in thousands`, ['5 belowTable']],
    'a note with no gap': [`${table}* estimated`, ['4 belowTable']],
  };
  for (const [what, [file, problems]] of Object.entries(files)) {
    it(`leaves out and reports ${what}`, async () => {
      const tree = await importTree(file);
      expect([shape(tree), reported(tree)]).toEqual(['Plan(Scope)', problems]);
    });
  }

  it('keeps months as a header, and a last row of one cell where other rows have one too', async () => {
    const tree = await importTree('Item,Jan,Feb,Mar\nIncome,,,\n  Shop,1,2,3\n\nCosts not yet known,,,');
    expect([tree.headerRow, shape(tree), tree.problems]).toEqual([1, 'Income(Shop) Costs not yet known', []]);
  });

  it('takes a first line of codes for data', async () => {
    const tree = await importTree(
      'A,Farming\n01,Crops\n011,Grain\n012,Fruit\nB,Mining\n05,Coal\n051,Hard coal',
    );
    expect([tree.headerRow, shape(tree)]).toEqual([0, 'Farming(Crops(Grain Fruit)) Mining(Coal(Hard coal))']);
  });

  it('says that a file is empty, or has only a header', async () => {
    const messages = async (text) =>
      (await importTree(text)).problems.map(({ code, message }) => [code, message]);
    expect(await messages('\n')).toEqual([['empty', 'The file is empty.']]);
    expect(await messages('id,name\n')).toEqual([['empty', 'The file has no rows of data.']]);
  });
});
