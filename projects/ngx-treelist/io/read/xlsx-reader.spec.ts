import { zipSync } from 'fflate';
import { importTree } from '../public-api';
import { places, shape, workbook, xmlRow } from '../spec-support/trees';

describe('reading XLSX', () => {
  const grouped = (rows: [string, number][]) =>
    xmlRow(['Name']) + rows.map(([name, level]) => xmlRow([name], `outlineLevel="${level}"`)).join('');
  const styles =
    '<numFmts><numFmt numFmtId="164" formatCode="00000"/><numFmt numFmtId="165" formatCode="#,##0\\ [$€-407];[Red]0 &quot;days&quot;"/></numFmts>' +
    `<cellXfs>${[0, 14, 22, 20, 9, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join('')}<xf><alignment indent="1"/></xf></cellXfs>`;
  const styled = (style, value) => `<c s="${style}"><v>${value}</v></c>`;

  it('follows row groups with parents above or below', async () => {
    expect(
      shape(
        await importTree(
          workbook({
            S: grouped([
              ['A', 0],
              ['B', 1],
              ['C', 2],
              ['D', 0],
            ]),
          }),
        ),
      ),
    ).toBe('A(B(C)) D');
    expect(
      shape(
        await importTree(
          workbook({
            S: grouped([
              ['B', 1],
              ['C', 1],
              ['A', 0],
            ]),
          }),
        ),
      ),
    ).toBe('A(B C)');
  });

  it("follows the cells' indent", async () => {
    const rows = xmlRow(['Name']) + xmlRow(['A']) + xmlRow(['<c s="7" t="str"><v>B</v></c>']);
    expect(shape(await importTree(workbook({ S: rows }, { styles })))).toBe('A(B)');
  });

  it('reads numbers by their format', async () => {
    const rows =
      xmlRow([...'abcdef']) +
      xmlRow([46115, 46115.5, 0.75, 0.25, 501, 9.5].map((value, at) => styled(at + 1, value)));
    const tree = await importTree(workbook({ S: rows }, { styles }));
    expect(tree.columns.map(({ field, type }) => [type, tree.rows[0][field]])).toEqual([
      ['date', '2026-04-03'],
      ['datetime', '2026-04-03T12:00:00'],
      ['time', '18:00:00'],
      ['percent', 0.25],
      ['text', '00501'],
      ['currency', 9.5],
    ]);
    expect(tree.columns[5].format).toEqual({ style: 'currency', currency: 'EUR' });
    const mac = await importTree(workbook({ S: rows }, { styles, settings: '<workbookPr date1904="1"/>' }));
    expect(mac.rows[0]['a']).toBe('2030-04-04');
  });

  it('reads rich text and formula results, and reports a formula with none', async () => {
    const strings =
      '<si><r><t>a &amp;</t></r><r><t> </t></r><r><t>&#x1F600;</t></r><rPh><t>no</t></rPh></si>';
    const cells = ['<c t="s"><v>0</v></c>', '<c><f>1+1</f><v>2</v></c>', '<c><f>A1</f></c>'];
    const tree = await importTree(
      workbook({ S: xmlRow(['name', 'b', 'c']) + xmlRow(cells, 'r="5"') }, { strings }),
    );
    expect(tree.rows).toEqual([{ id: 1, parentId: null, name: 'a & 😀', b: 2, c: null }]);
    expect(places(tree)).toEqual([['no-formula-result', 5, 3]]);
  });

  it('picks the sheet with a hierarchy, names the others, and takes a choice', async () => {
    const book = workbook({
      Notes: grouped([
        ['x', 0],
        ['y', 0],
        ['z', 0],
      ]),
      Empty: '',
      Plan: grouped([
        ['A', 0],
        ['B', 1],
      ]),
    });
    const tree = await importTree(book);
    expect([tree.sheet, shape(tree)]).toEqual([2, 'A(B)']);
    expect(tree.problems[0].message).toContain('also has "Notes"');
    expect(shape(await importTree(book, { sheet: 'Notes' }))).toBe('x y z');
  });

  it('refuses damaged workbooks and other archives', async () => {
    await expectAsync(importTree(workbook({ S: xmlRow(['a']) }).slice(0, -40))).toBeRejectedWithError(
      /damaged/,
    );
    await expectAsync(importTree(workbook({ S: '<row><c></row>' }))).toBeRejectedWithError(/damaged/);
    await expectAsync(importTree(zipSync({ 'a.txt': new Uint8Array(1) }))).toBeRejectedWithError(
      /not an XLSX/,
    );
  });
});
