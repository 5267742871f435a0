import { importTree } from '../public-api';
import { formattedBook, shape, valuesOf, workbook, xmlRow } from '../spec-support/trees';

describe('a workbook as its user sees it', () => {
  const column = async (cells: (number | [number, string])[], options = {}) => {
    const tree = await importTree(
      formattedBook([['name', 'v'], ...cells.map((cell, at) => [`n${at}`, cell])]),
      options,
    );
    return { ...tree.columns[1], values: valuesOf(tree, 'v') };
  };

  it('keeps the digits that a code is shown with', async () => {
    const tree = await importTree(
      formattedBook([
        ['WBS', 'Task'],
        [1, 'A'],
        [1.1, 'B'],
        [[1.1, '0.00'], 'C'],
        ['1.10.1', 'D'],
      ]),
    );
    expect([shape(tree, 'wbs'), tree.problems]).toEqual(['1(1.1 1.10(1.10.1))', []]);
    expect(
      (
        await column([
          [1.2, '00.0'],
          [46001, '000\\-00\\-0000'],
          [7, '"A"000'],
        ])
      ).values,
    ).toEqual(['01.2', '000-04-6001', 'A007']);
  });

  it('leaves amounts numbers, and never rounds them', async () => {
    expect(
      (
        await column([
          [1.1, '0.00'],
          [2.345, '0.00'],
        ])
      ).values,
    ).toEqual([1.1, 2.345]);
  });

  it('gives durations one form', async () => {
    const cells = [1.5, 0.25, 1 / 86_400].map((days): [number, string] => [days, '[h]:mm']);
    expect((await column(cells)).values).toEqual(['36:00', '6:00', '0:00:01']);
    expect((await column(cells.slice(0, 2), { columns: { v: { type: 'number' } } })).values).toEqual([
      1.5, 0.25,
    ]);
  });

  const currencies = {
    '[$$-409]0': 'USD',
    '[$$-C09]0': 'AUD',
    '[$$-1009]0': 'CAD',
    '[$$-en-NZ]0': 'NZD',
    '[$¥-804]0': 'CNY',
    '[$¥-411]0': 'JPY',
    '[$$-411]0': 'USD',
    '[$€-409]0': 'EUR',
    '0 [$kr.-406]': 'DKK',
    '0 "CHF"': 'CHF',
    '[$$-4C0A]0': undefined,
  };
  for (const [code, currency] of Object.entries(currencies)) {
    it(`reads the currency of ${code}`, async () => {
      const { type, format } = await column([[5, code]]);
      expect([type, format?.currency]).toEqual(['currency', currency]);
    });
  }

  it('gives no column one unit when its cells have several', async () => {
    expect(
      (
        await column([
          [5, '[$€-407]0'],
          [6, '[$$-409]0'],
        ])
      ).values,
    ).toEqual(['EUR 5', 'USD 6']);
    expect((await column([[0.5, '0%'], 7])).type).toBe('number');
  });

  it('lets a merged value hold for each of its rows, but not a merged title', async () => {
    const rows = [['Plan'], [], ['id', 'parent', 'name'], [1, '', 'A'], [2, 1, 'B'], [3, '', 'C']];
    const tree = await importTree(
      formattedBook(rows, '<mergeCell ref="A1:C2"/><mergeCell ref="B5:B99999"/>'),
    );
    expect([tree.headerRow, shape(tree)]).toEqual([3, 'A(B C)']);
  });

  it('takes the lower row of a header whose cells are merged downwards', async () => {
    const rows = [
      ['Name', 'Cost'],
      ['', 'Planned', 'Actual'],
      ['A', 1, 2],
    ];
    const tree = await importTree(formattedBook(rows, '<mergeCell ref="A1:A2"/><mergeCell ref="B1:C1"/>'));
    expect(tree.columns.map(({ title }) => title)).toEqual(['Name', 'Planned', 'Actual']);
  });

  it('puts a group under the row that sums it, or else where the sheet says', async () => {
    const read = async (amounts: number[], setting = '') => {
      const rows = [...'ABCD'].map((name, at) =>
        xmlRow([name, amounts[at]], `outlineLevel="${at % 3 ? 1 : 0}"`),
      );
      return importTree(workbook({ S: setting + xmlRow(['Name', 'Cost']) + rows.join('') }));
    };
    const above = '<outlinePr summaryBelow="0"/>';
    const trees = [
      await read([9, 1, 2, 7]),
      await read([9, 1, 2, 7], above),
      await read([3, 1, 2, 7]),
      await read([9, 1, 2, 3], above),
    ];
    expect(trees.map((tree) => shape(tree))).toEqual(['A D(B C)', 'A(B C) D', 'A(B C) D', 'A D(B C)']);
    expect(trees[0].hierarchyCandidates[1].hierarchy).toEqual({ kind: 'nesting' });
  });

  it('names the part or the row that is damaged', async () => {
    await expectAsync(importTree(workbook({ S: '<row><c></row>' }))).toBeRejectedWithError(/part xl\/0\.xml/);
    const missing = xmlRow(['<c t="s"><v>9</v></c>'], 'r="4"');
    await expectAsync(importTree(workbook({ S: missing }))).toBeRejectedWithError(/a cell .* See row 4/);
  });
});
