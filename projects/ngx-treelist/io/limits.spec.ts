import { buildTree, exportTree, flatSource, importTree, printHtml, readTreeFile } from './public-api';
import { workbook, xmlRow } from './spec-support/trees';

describe('limits', () => {
  const refused = (input, limits, message) =>
    expectAsync(importTree(input, { limits })).toBeRejectedWithError(message);
  const files = {
    CSV: 'a,b\n1,2\n3,4\n',
    JSON: '[{"a":1,"b":2},{"a":3,"b":4}]',
    XLSX: workbook({ S: xmlRow(['a', 'b']) + xmlRow([1, 2]) + xmlRow([3, 4]) }),
  };

  for (const [format, file] of Object.entries(files)) {
    it(`takes ${format} at the limits and refuses it past them`, async () => {
      expect((await importTree(file, { limits: { rows: 2, columns: 2 } })).rowCount).toBe(2);
      await refused(file, { rows: 1 }, /limits\.rows/);
      await refused(file, { columns: 1 }, /limits\.columns/);
      await refused(file, { cells: 3 }, /limits\.cells/);
      await refused(file, { bytes: 5 }, /limits\.bytes/);
    });
  }

  it('refuses a large Blob without reading it', async () => {
    await refused({ size: 201 * 2 ** 20, arrayBuffer: () => fail('read') }, {}, /more than 200 MB/);
  });

  it('refuses deep JSON, far cells and paths that name too many rows', async () => {
    await refused('a,'.repeat(200_000), {}, /2,000 columns/);
    await refused('['.repeat(100_000), {}, /1,000 levels of nesting/);
    await refused(workbook({ S: xmlRow([1], 'r="900000000"') }), {}, /2,000,000 rows/);
    await refused(workbook({ S: xmlRow(['<c r="XFD1"><v>1</v></c>']) }), {}, /2,000 columns/);
    await refused('path\na/b/c/d/e', { rows: 3 }, /ancestors/);
  });

  it('refuses a zip bomb, also one that understates its size', async () => {
    const bomb = Buffer.from(workbook({ S: '<row/>'.repeat(500_000) }));
    await refused(bomb, { bytes: 2 ** 20 }, /Unpacked, the workbook has more than 1 MB/);
    bomb.writeUInt32LE(100, bomb.lastIndexOf('PK\x01\x02') + 24);
    await refused(bomb, { bytes: 2 ** 20 }, /damaged/);
  });

  it('names the line or the row that passes a limit', async () => {
    await refused('a\n"b\nc"\nd\ne', { rows: 2 }, /limits\.rows\)\. See line 5\.$/);
    await refused('[\n[\n[1]]]', { jsonDepth: 2 }, /See line 3\.$/);
    await refused(files.XLSX, { rows: 1 }, /See row 3\.$/);
  });

  const header = `${Array.from({ length: 1001 }, (_, at) => `c${at}`).join()}\n`;
  const large: Record<string, [() => string | Uint8Array, object, RegExp]> = {
    'CSV cells': [() => header + `a${','.repeat(1000)}\n`.repeat(3000), { cells: 1e6 }, /cells.*line 1,100/],
    'CSV rows as bytes': [() => Buffer.from('"a\nb",c\r\n'.repeat(300_000)), { rows: 9 }, /rows.*line 24/],
    'JSON Lines': [() => '{"a":1}\n'.repeat(300_000), { rows: 9 }, /rows.*line 12/],
    'JSON keys': [
      () => `{"data":[${Array.from({ length: 99_000 }, (_, at) => `\n{"k${at}":1}`)}]}`,
      {},
      /columns.*line 2,002/,
    ],
    'workbook cells': [
      () => workbook({ S: '<row><c r="ALM1"><v>1</v></c></row>'.repeat(250_000) }),
      {},
      /cells.*row 99,901/,
    ],
  };
  for (const [name, [make, limits, message]] of Object.entries(large)) {
    it(`refuses too many ${name} before making the cells`, async () => {
      // The rows are made after a tenth of the progress.
      let reached = 0;
      const reading = readTreeFile(make(), { limits, onProgress: (fraction) => (reached = fraction) });
      await expectAsync(reading).toBeRejectedWithError(message);
      expect(reached).toBeLessThanOrEqual(0.1);
    });
  }

  it('takes a large file that is just within its limits', async () => {
    const rows = 40_000;
    const note = 'x'.repeat(30);
    const csv = `sep=,\na,b\n${`"1\n,,",${note}\n`.repeat(rows)}`;
    const json = JSON.stringify(Array(rows).fill({ a: '[[,', b: note, children: [] }));
    for (const text of [csv, json]) {
      const tree = await importTree(text, { limits: { rows, columns: 2, cells: rows * 2, jsonDepth: 3 } });
      expect(tree.rowCount).toBe(rows);
    }
  });

  it('refuses a limit that is no number', async () => {
    await refused('a', { rows: NaN }, /must be a number/);
  });
});

describe('long work', () => {
  const rows = Array.from({ length: 20_000 }, (_, at) => ({
    id: at + 1,
    parentId: at >> 2,
    name: `Row ${at}`,
  }));
  const exported = (format) => exportTree(flatSource({ rows }), { format });
  const jobs: Record<string, () => Promise<(options) => Promise<unknown>>> = {
    print: async () => (options) => printHtml(flatSource({ rows }), options),
    build: async () => {
      const file = await readTreeFile(await exported('csv'));
      return (options) => buildTree(file, options);
    },
  };
  for (const format of ['csv', 'json', 'xlsx']) {
    jobs[`${format} export`] = async () => (options) =>
      exportTree(flatSource({ rows }), { format, ...options });
    jobs[`${format} import`] = async () => {
      const blob = await exported(format);
      return (options) => importTree(blob, options);
    };
  }

  for (const [name, prepare] of Object.entries(jobs)) {
    it(`${name} can be cancelled, reports progress and lets other work run`, async () => {
      const run = await prepare();
      // A clock that ticks when read makes the slices the same on any machine.
      const { now } = performance;
      let time = 0;
      performance.now = () => time++;
      try {
        const controller = new AbortController();
        const cancelled = run({ signal: controller.signal, onProgress: () => controller.abort('stop') });
        await expectAsync(cancelled).toBeRejectedWith('stop');

        const fractions: number[] = [];
        // Each report queues other work, which must have run by the time of the next report.
        let isOtherWorkWaiting = false;
        let blockedReports = 0;
        await run({
          onProgress: (fraction) => {
            fractions.push(fraction);
            if (isOtherWorkWaiting) blockedReports++;
            isOtherWorkWaiting = true;
            setImmediate(() => (isOtherWorkWaiting = false));
          },
        });
        expect(fractions.length).toBeGreaterThan(12);
        // An import reports the end of reading without a pause after it.
        expect(blockedReports).toBeLessThanOrEqual(1);
        expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
        expect(fractions.at(-1)).toBe(1);
      } finally {
        performance.now = now;
      }
    });
  }
});
