import fc from 'fast-check';
import { resolveLimits } from '../limits';
import { importTree, readTreeFile } from '../public-api';
import { places, shape } from '../spec-support/trees';
import { Task } from '../task';
import { parseJson } from './json-parser';

describe('CSV as people save it', () => {
  const clean = 'id,parent,name,cost\n1,,Größe €,1234.5\n2,1,"b, c",2\n';
  const semicolons = 'id;parent;name;cost\n1;;Größe €;1.234,5\n2;1;b, c;2\n';
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const forms = {
    'a BOM': Buffer.from(`\uFEFF${clean}`),
    'UTF-16': utf16(`\uFEFF${clean}`),
    'UTF-16, big-endian': utf16(`\uFEFF${clean}`).swap16(),
    'UTF-16 with no BOM': utf16(clean),
    'Windows-1252': Buffer.from(clean.replace('€', '\x80'), 'latin1'),
    'a Blob': new Blob([clean]),
    'an ArrayBuffer': new TextEncoder().encode(clean).buffer,
    'semicolons and decimal commas': semicolons,
    tabs: semicolons.replaceAll(';', '\t'),
    'a sep= line': `sep=;\r\n${semicolons}`,
    CRLF: clean.replaceAll('\n', '\r\n'),
    CR: clean.replaceAll('\n', '\r'),
    'mixed line ends': clean.replace('\n', '\r\n').replace('.5\n', '.5\r'),
    titles: `[Draft] Costs, by part\nExported:,2026-01-01\n\n${clean}`,
    'a padded title': `Costs,,,\n,,,\n${clean}`,
    comments: `# one, two, three, four\n# five\n${clean}# end\n`,
    'empty rows': `\n${clean.replaceAll('\n', '\n,,,\n\n')}`,
    'empty columns': clean.replace(/^.+$/gm, ',$&,'),
    'other header spellings': clean.replace('id,parent,name', ' ID ,PARENT,Name\u00A0'),
    'spaces after commas': 'id, parent, name, cost\n1, , Größe €, 1234.5\n2, 1, "b, c", 2\n',
    'a code fence': '```csv\n' + clean + '```\n',
    'a row of units with dashes for none': clean.replace('\n', '\n-,-,,€\n'),
    'a row of units': clean.replace('\n', '\n,,,[€]\n'),
    'titles over groups of columns': `Part,,,Money\n${clean}`,
    'ids written as 1.0': clean.replace('1,,', '1.0,,').replace('2,1,', '2.0,1,'),
    'full-width digits': clean.replace('1234.5', '１２３４．５'),
    'the header twice': clean.replace('2,1', 'id,parent,name,cost\n2,1'),
  };
  for (const [form, input] of Object.entries(forms)) {
    it('counts no delimiter inside a quoted cell', async () => {
      const { delimiter } = await readTreeFile('id,name,"a; b","c; d"\n1,Root,"a; ""b""","c; d"');
      expect(delimiter).toBe(',');
    });

    it(`reads ${form} like a clean file`, async () => {
      expect((await importTree(input)).rows).toEqual([
        { id: 1, parent: null, name: 'Größe €', cost: 1234.5 },
        { id: 2, parent: 1, name: 'b, c', cost: 2 },
      ]);
    });
  }

  it('says what it left out and what it assumed', async () => {
    expect(places(await importTree(forms['a padded title']))).toEqual([['skipped-row', 1, undefined]]);
    expect((await importTree(forms['Windows-1252'])).problems[0].code).toBe('encoding');
    const cyrillic = await importTree(Buffer.from('name\n\xC4\xE0', 'latin1'), { encoding: 'windows-1251' });
    expect([shape(cyrillic), cyrillic.problems]).toEqual(['Да', []]);
  });

  it('lets no stray quote swallow the rows after it', async () => {
    const tree = await importTree('name,note\n"Big" box,"a, b"\n"open,c\n5" nail,"d"\nlast,"e');
    expect(tree.rows.map(({ name, note }) => [name, note])).toEqual([
      ['"Big" box', 'a, b'],
      ['"open', 'c'],
      ['5" nail', 'd'],
      ['last', '"e'],
    ]);
    expect(places(tree)).toEqual([
      ['quotes', 2, 1],
      ['quotes', 3, 1],
      ['quotes', 5, 2],
    ]);
  });

  it('keeps UTF-8 that has a stray byte, and names the line', async () => {
    const tree = await importTree(Buffer.concat([Buffer.from('name\nGrößé\nx'), Buffer.of(0xff)]));
    expect([shape(tree), tree.problems[0].message]).toEqual([
      'Größé x\uFFFD',
      jasmine.stringMatching('line 3'),
    ]);
  });

  it('keeps and points out a row of totals', async () => {
    const tree = await importTree('name,n\na,1\nb,2\nTotal,3');
    expect([tree.rowCount, places(tree)]).toEqual([3, [['total-row', 4, undefined]]]);
  });

  it('keeps cells beyond the header', async () => {
    const tree = await importTree('name,n\na,1\nb,2,x\nc,3');
    expect([tree.rows[1]['column3'], places(tree)]).toEqual(['x', [['extra-cells', 3, 3]]]);
  });

  it('reads a quoted cell of many lines', async () => {
    const note = `${'line\n'.repeat(60_000)}end`;
    expect((await importTree(`name,note\na,"${note}"\nb,c`)).rows.map((row) => row['note'] === note)).toEqual(
      [true, false],
    );
  });

  it('gives awkward headers safe, distinct fields', async () => {
    const { columns } = await importTree('name,Name,__proto__.x,constructor,,%\na,b,c,d,e,f');
    expect(columns.map(({ field }) => field)).toEqual([
      'name',
      'name2',
      'protoX',
      'constructor2',
      'column5',
      'column6',
    ]);
  });

  it('reads an empty file as no rows', async () => {
    for (const input of ['', '\n\n', 'id,name\n', '[]', new Uint8Array()])
      expect((await importTree(input)).rows).toEqual([]);
  });

  it('names a file of another kind', async () => {
    await expectAsync(importTree(Buffer.from('D0CF11E0A1B11AE1', 'hex'))).toBeRejectedWithError(/old \.xls/);
    for (const text of ['%PDF-1.7', '<html><table>', '\x89PNG\r\n\x1A\n\0\0\0\rIHDR']) {
      await expectAsync(importTree(Buffer.from(text, 'latin1'))).toBeRejectedWithError(/not a CSV/);
    }
  });
});

describe('JSON', () => {
  it('keeps strings as text, long ids whole, and inner objects as columns', async () => {
    const { rows } = await importTree(
      '[{"id":12345678901234567891,"zip":"12","at":{"city":"X"},"tags":["a"],"__proto__":{"p":1}}]',
    );
    expect(rows).toEqual([
      { id: '12345678901234567891', parentId: null, zip: '12', atCity: 'X', tags: '["a"]', protoP: 1 },
    ]);
  });

  it('takes the name of the children property', async () => {
    const text = '[{"name":"A","children":[{"name":"Kid"}],"staff":[{"name":"B"}]}]';
    expect(shape(await importTree(text, { childrenField: 'staff' }))).toBe('A(B)');
    await expectAsync(importTree(text, { childrenField: 'stuff' })).toBeRejectedWithError(/"stuff"/);
  });

  it('reads past comment lines, and reads dates in other spellings', async () => {
    expect((await importTree('// saved today\n[{"due":"31.01.2026"}]')).rows[0]['due']).toBe('2026-01-31');
  });

  it('names the line of a syntax error', async () => {
    await expectAsync(readTreeFile('[\n{"a":1},\n{"a":1 "b":2}]')).toBeRejectedWithError(/JSON on line 3/);
    await expectAsync(readTreeFile('[{"a":1}')).toBeRejectedWithError(/not valid JSON/);
  });

  it('parses a large text in pieces as JSON.parse does whole', async () => {
    const small = fc.sample(fc.jsonValue({ maxDepth: 3 }), { seed: 1, numRuns: 300 });
    const long = Array(60).fill(small).flat();
    const text = JSON.stringify({ b: [long, 1, { 7: long, 2: [long], c: 3 }], a: { ...long } }, (_, value) =>
      typeof value === 'number' ? value % 1e9 : value,
    );
    const [parsed] = await parseJson(text, { task: new Task({}), limits: resolveLimits() });
    expect(text.length).toBeGreaterThan(1e6);
    expect(JSON.stringify(parsed) === text).toBeTrue();
  });
});
