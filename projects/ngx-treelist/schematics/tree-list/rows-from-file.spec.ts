import { exportTree, flatSource } from 'ngx-treelist/io';
import { runInNewContext } from 'node:vm';
import { dataFile, log, newApp, run } from '../spec-support/workspaces';

async function generateFrom(content, options = {}) {
  const tree = await run('tree-list', { name: 'parts', from: dataFile(content), ...options }, await newApp());
  const read = (ending) => tree.readText(`src/app/parts/parts${ending}`);
  const evaluate = (source) => JSON.parse(JSON.stringify(runInNewContext(`(${source})`)));
  return {
    read,
    template: read('.html').replace(/\s+/g, ' '),
    samples: evaluate(/\[\] = ([^]*);/.exec(read('-samples.ts'))![1]),
    titles: evaluate(/titles = (\{[^]*?\});\n/.exec(read('.ts'))?.[1] ?? '{}'),
  };
}

describe('the tree-list generator with --from', () => {
  it('takes the fields, their types and the hierarchy from a CSV file', async () => {
    const { template, samples, read } = await generateFrom(
      'Code;Parent code;Unit price;Name;Since\nA;;€1.200,50;Frame;2026-01-31\nB;A;€3,20;Bolt;\n',
    );
    expect(template).toContain('idField="code" parentIdField="parentCode"');
    expect(template).toContain(`title="Unit price" type="currency" [format]="{ currency: 'EUR' }"`);
    expect(template).toMatch(
      /field="name" title="Name" expandable.*field="code" title="Code" \[editable\]="isNew"/,
    );
    expect(samples[1]).toEqual({ code: 'B', parentCode: 'A', name: 'Bolt', unitPrice: 3.2, since: null });
    expect(read('-row.ts')).toContain('parentCode: string | null;');
  });

  it('reads a workbook', async () => {
    const rows = [
      { id: 1, parentId: null, name: 'Frame', stock: 2 },
      { id: 2, parentId: 1, name: 'Bolt', stock: 40 },
    ];
    const columns = [
      { field: 'name', title: 'Name' },
      { field: 'stock', title: 'Stock', type: 'number' },
    ] as const;
    const workbook = await exportTree(
      flatSource({ rows, columns, idField: 'id', parentIdField: 'parentId' }),
      {
        format: 'xlsx',
      },
    );
    const bytes = new Uint8Array(await workbook.arrayBuffer());
    expect((await generateFrom(bytes)).samples).toEqual(rows);
    await expectAsync(generateFrom(bytes, { sheet: 'Other' })).toBeRejectedWithError(
      /--sheet.*no sheet "Other"/,
    );
  });

  it('keeps nested JSON nested, unless another shape is asked for', async () => {
    const json = JSON.stringify([{ name: 'A/B', children: [{ name: 'C' }, { name: 'C' }] }]);
    expect((await generateFrom(json)).samples[0].children.length).toBe(2);
    const { samples } = await generateFrom(json, { dataShape: 'path' });
    expect(samples.map(({ path }) => path)).toEqual(['A_B', 'A_B/C (2)', 'A_B/C (3)']);
  });

  it('keeps a column that has the name of the hierarchy field', async () => {
    const { template, samples } = await generateFrom('id,parent,name,children\n1,,Ann,2\n2,1,Bo,0', {
      dataShape: 'nested',
    });
    expect(template).toContain('childrenField="treeChildren"');
    expect(samples).toEqual([
      { id: 1, name: 'Ann', children: 2, treeChildren: [{ id: 2, name: 'Bo', children: 0 }] },
    ]);
  });

  it('keeps titles and values as text', async () => {
    const texts = [
      '{{ 1 + 1 }}',
      '"><b onclick="x">',
      "a'); b('=",
      '${c}`*/',
      'd\\',
      'e &amp f',
      'g\u202eh',
      '@if (i) {',
    ];
    const cells = texts.map((text) => `"${text.replaceAll('"', '""')}"`).join();
    const { template, titles, samples } = await generateFrom(`id,parent,name,${cells}\n1,,Root,${cells}`, {
      headerRow: 1,
    });
    expect(Object.values(titles)).toEqual(texts);
    expect(Object.keys(titles).map((field) => samples[0][field])).toEqual(texts);
    expect(template).not.toMatch(/\{\{|<b |&|\u202e|\(i\)/);
  });

  it('copies only the first rows, and says so', async () => {
    const lines = Array.from({ length: 500 }, (_, at) => `${at + 1},${at ? 1 : ''},Row ${at}`);
    expect((await generateFrom(['id,parent,name', ...lines].join('\n'))).samples.length).toBe(50);
    expect(log.join()).toContain("50 of the file's 500 rows");
  });

  it('names the option that settles an ambiguous date', async () => {
    const csv = 'id,parent,name,due\n1,,Plan,03/04/2026\n2,1,Build,05/06/2026';
    expect((await generateFrom(csv)).samples[0].due).toBe('03/04/2026');
    expect(log.join()).toContain('"due" stays text until --date-order');
    expect((await generateFrom(csv, { dateOrder: 'dmy' })).samples[0].due).toBe('2026-04-03');
  });

  it('reports faults in the file', async () => {
    await generateFrom('id,parent,name\n1,,A\n2,1,B\n3,1,C\n4,1,D\n5,1,E\n6,99,F');
    expect(log.join()).toMatch(/Row 7: .*99/);
  });

  it('refuses a file that is missing, empty or no table', async () => {
    await expectAsync(generateFrom('', { from: 'no-such.csv' })).toBeRejectedWithError(
      /--from: there is no file/,
    );
    await expectAsync(generateFrom('')).toBeRejectedWithError(/--from: .* has no columns/);
    await expectAsync(generateFrom('id,parent,name')).toBeRejectedWithError(/--from: .* has no rows/);
    await expectAsync(generateFrom('%PDF-1.7')).toBeRejectedWithError(/--from: .*not a CSV/);
  });
});
