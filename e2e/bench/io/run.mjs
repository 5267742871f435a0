// Times export and import. Arguments narrow the run: npm run bench:io -- xlsx 100000
// With the argument `limits`, times the refusal of files that are too large.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { OVERSIZED } from './oversized.mjs';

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
  const heap = step[0] === 'refuse' ? ['--max-old-space-size=512'] : [];
  return JSON.parse(execFileSync(process.execPath, [...heap, '--import', 'tsx', script, ...step]));
}

const megabytes = (path) => +(statSync(path).size / 2 ** 20).toFixed(1);

function roundTrips() {
  const results = [];
  for (const format of formats) {
    for (const rows of sizes) {
      const path = join(folder, `${rows}.${format}`);
      for (const step of ['export', 'import']) {
        const figures = measure(step, format, rows, path);
        results.push({
          format,
          rows: Number(rows),
          fileMB: megabytes(path),
          step,
          ...figures,
        });
      }
    }
  }
  return results;
}

function refusals() {
  const path = join(folder, 'oversized');
  return Object.entries(OVERSIZED).map(([file, content]) => {
    writeFileSync(path, content());
    return { file, fileMB: megabytes(path), ...measure('refuse', '', '0', path) };
  });
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
try {
  console.table(args.includes('limits') ? refusals() : roundTrips());
} finally {
  rmSync(folder, { recursive: true });
}
