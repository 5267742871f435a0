// Times export and import. Arguments narrow the run: npm run bench:io -- xlsx 100000
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const args = process.argv.slice(2);
const chosen = (given, all) => (given.length ? given : all);
const sizes = chosen(args.filter(Number), ['100000', '1000000']);
const formats = chosen(
  args.filter((arg) => !Number(arg)),
  ['csv', 'json', 'xlsx'],
);
const folder = mkdtempSync(join(tmpdir(), 'treelist-bench-'));

// A process for each measurement, so that one's peak memory does not hide the next one's.
function measure(...step) {
  const script = fileURLToPath(new URL('measure.mjs', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, ['--import', 'tsx', script, ...step]));
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
try {
  const results = [];
  for (const format of formats) {
    for (const rows of sizes) {
      const path = join(folder, `${rows}.${format}`);
      for (const step of ['export', 'import']) {
        const figures = measure(step, format, rows, path);
        results.push({
          format,
          rows: Number(rows),
          fileMB: +(statSync(path).size / 2 ** 20).toFixed(1),
          step,
          ...figures,
        });
      }
    }
  }
  console.table(results);
} finally {
  rmSync(folder, { recursive: true });
}
