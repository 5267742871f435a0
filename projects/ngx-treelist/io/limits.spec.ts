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
        let turns = 0;
        await run({ onProgress: (fraction) => (fractions.push(fraction), setImmediate(() => turns++)) });
        expect(turns).toBeGreaterThan(10);
        expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
        expect(fractions.at(-1)).toBe(1);
      } finally {
        performance.now = now;
      }
    });
  }
});
