import { importTree } from '../public-api';
import { importValues, places } from '../spec-support/trees';

describe('column types', () => {
  const cases: [string[], string, unknown[]][] = [
    [['1,234.5', '-5', '', '1e-7', '12,34,567'], 'number', [1234.5, -5, null, 1e-7, 1234567]],
    [['1.234,5', '1.234', ',5'], 'number', [1234.5, 1234, 0.5]],
    [['1\u202F234,5', "1'000", '(12)', '7-', '−3', 'N/A'], 'number', [1234.5, 1000, -12, -7, -3, null]],
    [['7.2%', '100 %'], 'percent', [0.072, 1]],
    [['1.234,50 €', '-€3'], 'currency', [1234.5, -3]],
    [['$1', '€2'], 'text', ['$1', '€2']],
    [['12', '007'], 'text', ['12', '007']],
    [['12345678901234567891', '1'], 'text', ['12345678901234567891', '1']],
    [['+4930123456'], 'text', ['+4930123456']],
    [['Yes', 'no', 'WAHR', 'N'], 'boolean', [true, false, true, false]],
    [['F', 'F'], 'text', ['F', 'F']],
    [['03/04/2026', '13/04/2026'], 'date', ['2026-04-03', '2026-04-13']],
    [['3/4/26', '4/13/99'], 'date', ['2026-03-04', '1999-04-13']],
    [['03.04.2026', '2026/4/3'], 'date', ['2026-04-03', '2026-04-03']],
    [
      ['3-Apr-26', 'Friday, April 3rd, 2026', '3. März 2026'],
      'date',
      ['2026-04-03', '2026-04-03', '2026-03-03'],
    ],
    [['2026-02-30'], 'text', ['2026-02-30']],
    [
      ['4/13/2026 1:05 PM', '2026-04-13T08:00:00+0200', '2026-04-13'],
      'datetime',
      ['2026-04-13T13:05:00', '2026-04-13T08:00:00+02:00', '2026-04-13T00:00:00'],
    ],
    [['9:30', '12:00 am'], 'time', ['09:30:00', '00:00:00']],
  ];
  for (const [texts, type, values] of cases) {
    it(`reads ${texts.join(' | ')} as ${type}`, async () => {
      const column = await importValues(texts);
      expect<unknown>([column.type, column.values, column.problems]).toEqual([type, values, []]);
    });
  }

  it('asks for the date order rather than guess it', async () => {
    const texts = ['03/04/2026', '05/06/2026'];
    const open = await importValues(texts);
    expect([open.values, open.needs, places(open)]).toEqual([texts, 'dateOrder', [['ambiguous-date', 2, 2]]]);
    expect(open.ambiguous).toBe(texts[0]);
    const told = await importValues(texts, { dateOrder: 'mdy' });
    expect([told.values, told.problems]).toEqual([['2026-03-04', '2026-05-06'], []]);
  });

  it('asks for the decimal sign rather than guess it', async () => {
    const open = await importValues(['5', '1.234']);
    expect([open.values, open.needs, places(open)]).toEqual([
      ['5', '1.234'],
      'decimal',
      [['ambiguous-number', 3, 2]],
    ]);
    expect((await importValues(['5', '1.234'], { columns: { v: { decimal: ',' } } })).values).toEqual([
      5, 1234,
    ]);
  });

  it("settles an unclear column by the file's other columns", async () => {
    const { rows } = await importTree('a;b;c;d\n1.234;0,5;03/04/2026;12/31/2026');
    expect(rows[0]).toEqual(jasmine.objectContaining({ a: 1234, c: '2026-03-04' }));
  });

  it('keeps and reports a stray value', async () => {
    const column = await importValues([...Array(20).fill('1'), 'soon']);
    expect([column.type, column.values[20], places(column)]).toEqual([
      'number',
      'soon',
      [['bad-value', 22, 2]],
    ]);
  });

  it('reports spreadsheet errors without letting them decide the type', async () => {
    const column = await importValues(['1', '#DIV/0!', '#REF!']);
    expect([column.values, column.problemCount]).toEqual([[1, '#DIV/0!', '#REF!'], 2]);
  });

  it('sees a leading zero however far down it is', async () => {
    expect((await importValues([...Array(5000).fill('1'), '007'])).values.at(-1)).toBe('007');
  });

  it('keeps 007 and 7 apart as ids', async () => {
    const { rows } = await importTree('id,parent\n007,\n7,007');
    expect(rows).toEqual([
      { id: '007', parent: null },
      { id: '7', parent: '007' },
    ]);
  });

  it('follows a chosen type', async () => {
    expect((await importValues(['46115'], { columns: { v: { type: 'date' } } })).values).toEqual([
      '2026-04-03',
    ]);
    expect((await importValues(['007'], { columns: { v: { type: 'number' } } })).values).toEqual([7]);
    expect((await importValues(['1', '0'], { columns: { v: { type: 'boolean' } } })).values).toEqual([
      true,
      false,
    ]);
  });
});
