import { strFromU8, unzipSync } from 'fflate';
import { exportTree, flatSource, importTree, printHtml } from '../public-api';
import { levels } from '../spec-support/trees';

const sourceOf = (values: unknown[], column = {}) =>
  flatSource({ rows: values.map((v) => ({ v })), columns: [{ field: 'v', ...column }] });
const csvLines = async (source, options = {}) =>
  (await (await exportTree(source, { format: 'csv', levelColumn: false, ...options })).text())
    .split('\r\n')
    .slice(1, -1);

async function xlsxParts(source, options = {}) {
  const blob = await exportTree(source, { format: 'xlsx', ...options });
  const parts = unzipSync(new Uint8Array(await blob.arrayBuffer()));
  const [sheet, styles, book] = ['worksheets/sheet1', 'styles', 'workbook'].map((name) =>
    strFromU8(parts[`xl/${name}.xml`]),
  );
  return { blob, sheet, styles, book };
}

describe('exporting', () => {
  const formulas = ['=1+1', '+1', '-1+1', '@SUM(A1)', ' =1'];

  it('keeps text from becoming a formula in CSV, and -5 a number', async () => {
    expect(await csvLines(sourceOf([...formulas, 'a;=1', -5]))).toEqual([
      ...formulas.map((text) => `'${text}`),
      '"a;=1"',
      '-5',
    ]);
    expect(await (await exportTree(sourceOf([], { title: '=A1' }), { format: 'csv' })).text()).toContain(
      ",'=A1",
    );
  });

  it('keeps text from becoming a formula in XLSX, and -5 a number', async () => {
    const { sheet } = await xlsxParts(sourceOf([...formulas, -5]));
    for (const text of formulas) expect(sheet).toContain(`>${text}</t></is>`);
    expect(sheet).toContain('<c r="A7"><v>-5</v></c>');
  });

  it('starts CSV with a BOM unless told not to', async () => {
    const bytes = async (bom) =>
      Buffer.from(await (await exportTree(sourceOf(['Größe']), { format: 'csv', bom })).arrayBuffer());
    expect((await bytes(undefined)).toString()).toBe('\uFEFFTree level,v\r\n1,Größe\r\n');
    expect((await bytes(false)).toString()).toBe('Tree level,v\r\n1,Größe\r\n');
  });

  it('writes decimal commas that come back as fractions', async () => {
    const blob = await exportTree(sourceOf([1.234]), { format: 'csv', decimal: ',' });
    expect(await blob.text()).toContain('1;1,234');
    expect((await importTree(blob)).rows[0]['v']).toBe(1.234);
  });

  it("writes a choice's label, but its value in JSON", async () => {
    const source = sourceOf([2], { type: 'select', text: () => 'High' });
    expect(await csvLines(source)).toEqual(['High']);
    expect(JSON.parse(await (await exportTree(source, { format: 'json' })).text())).toEqual([{ v: 2 }]);
  });

  it('writes a value that does not fit its type as text', async () => {
    expect(await csvLines(sourceOf(['=x', NaN, '2.5'], { type: 'number' }))).toEqual(["'=x", 'NaN', '2.5']);
  });

  it('escapes what XML cannot hold', async () => {
    const text = 'a\x01<&_x0041_\uD800😀';
    const { sheet, blob } = await xlsxParts(sourceOf([text]));
    expect(sheet).toContain('a_x0001_&lt;&amp;_x005F_x0041__xD800_😀');
    expect((await importTree(blob)).rows[0]['v']).toBe(text);
  });

  for (const zone of ['Pacific/Auckland', 'America/Los_Angeles']) {
    it(`keeps the day in ${zone}`, async () => {
      const before = process.env['TZ'];
      process.env['TZ'] = zone;
      try {
        const [early, late] = [new Date(2026, 3, 3), new Date(2026, 3, 3, 23, 30)];
        const source = sourceOf([early, late.getTime(), late.toISOString(), '2026-04-03'], { type: 'date' });
        expect(early.getTimezoneOffset()).not.toBe(0);
        expect(await csvLines(source)).toEqual(Array(4).fill('2026-04-03'));
        expect((await xlsxParts(source)).sheet.match(/<v>46115<\/v>/g)?.length).toBe(4);
      } finally {
        if (before === undefined) delete process.env['TZ'];
        else process.env['TZ'] = before;
      }
    });
  }

  it("writes times on the clock of the column's time zone, and leaves a day its day", async () => {
    const format = { timeZone: 'Pacific/Honolulu' };
    const instant = '2026-04-03T05:30:00Z';
    const lines = (type, values) => csvLines(sourceOf(values, { type, format }));
    expect(await lines('time', [instant, new Date(instant), '19:30:00'])).toEqual(Array(3).fill('19:30:00'));
    const days = [
      instant,
      '2026-04-02',
      new Date('2026-04-02'),
      new Date(2026, 3, 2),
      '2026-04-02T00:00:00+09:00',
    ];
    expect(await lines('date', days)).toEqual(Array(5).fill('2026-04-02'));
  });

  it('keeps every digit of long numeric text', async () => {
    const values = ['20140711185900115', '0.12345678901234567891'];
    expect(await csvLines(sourceOf(values, { type: 'number' }))).toEqual(values);
  });

  it('gives a workbook outline levels, formats, widths, a frozen header and a legal name', async () => {
    const rows = Array.from({ length: 10 }, (_, at) => ({ id: at + 1, parentId: at, v: 1 }));
    const columns = [
      { field: 'v', type: 'currency', format: { currency: 'EUR' }, width: 140 },
      { field: 'v', type: 'percent', format: { minimumFractionDigits: 1 } },
    ];
    const { sheet, styles, book, blob } = await xlsxParts(flatSource({ rows, columns }), {
      sheetName: 'Q1/Q2 <a>',
    });
    expect(sheet.match(/(?<=outlineLevel=")\d+/g)?.join('')).toBe('123456777');
    expect(sheet).toMatch(/state="frozen".*<col min="1" max="1" width="20"/);
    expect(styles).toMatch(/"&quot;€&quot;#,##0\.00".*"#,##0\.0%"/);
    expect(book).toContain('name="Q1 Q2 &lt;a&gt;"');
    expect(levels(await importTree(blob)).join('')).toBe('0123456789');
  });

  it('refuses more than a sheet or a cell holds', async () => {
    await expectAsync(
      exportTree({ ...sourceOf([]), rowCount: 1_048_576 }, { format: 'xlsx' }),
    ).toBeRejectedWithError(/holds 1,048,575 rows.*CSV or JSON/);
    await expectAsync(xlsxParts(sourceOf(['x'.repeat(32_768)]))).toBeRejectedWithError(/Row 2, column "v"/);
  });

  it('writes JSON too deep to nest as a list with levels', async () => {
    const rows = Array.from({ length: 3000 }, (_, at) => ({ id: at + 1, parentId: at }));
    expect(levels(await importTree(await exportTree(flatSource({ rows }), { format: 'json' }))).at(-1)).toBe(
      2999,
    );
  });
});

describe('flatSource', () => {
  it('gives every row once, whatever the order, orphans and cycles', () => {
    const rows = [
      [3, '2'],
      [2, 0],
      [0, null],
      [4, 99],
      [5, 6],
      [6, 5],
      [7, 7],
    ].map(([id, parentId]) => ({ id, parentId }));
    const result = Array.from(flatSource({ rows }).rows, ({ item, level }) => `${item.id}@${level}`);
    expect(result).toEqual(['0@0', '2@1', '3@2', '4@0', '7@0', '5@0', '6@1']);
  });
});

describe('printHtml', () => {
  it('indents rows and escapes everything', async () => {
    const evil = '"><img src=x onerror=alert(1)>';
    const rows = [
      { id: 1, a: { b: evil }, n: 1 },
      { id: 2, parentId: 1, a: { b: 'child' }, n: 2 },
    ];
    const columns = [
      { field: 'a.b', title: evil },
      { field: 'n', type: 'number', text: ({ n }) => `${n} kg` },
    ];
    const html = await printHtml(flatSource({ rows, columns }), { title: evil, lang: evil, nonce: 'abc' });
    expect(html).not.toContain('<img');
    expect(html).toContain('<tr class="parent"><td>&quot;&gt;&lt;img');
    expect(html).toContain('<td class="level-1">child</td><td class="number">2 kg</td>');
    expect(html).toContain('<style nonce="abc">');
  });
});
