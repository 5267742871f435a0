// One measurement for run.mjs, printed as JSON.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { buildTree, exportTree, readTreeFile } from 'ngx-treelist/io';

const [step, format, count, path] = process.argv.slice(2);
const rowCount = Number(count);
const DEPTH = 6;
const types = { id: 'number', name: 'text', cost: 'number', due: 'date', done: 'boolean' };

function* rows() {
  for (let id = 1; id <= rowCount; id++) {
    const due = `2026-0${1 + (id % 9)}-${10 + (id % 19)}`;
    const item = { id, name: `Task ${id}`, cost: ((id * 7919) % 100_000) / 100, due, done: id % 3 === 0 };
    yield { item, level: Math.min((id - 1) % 20, DEPTH - 1) };
  }
}

async function timed(work) {
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  await setTimeout(5);
  const [start, cpuStart] = [performance.now(), process.cpuUsage()];
  const result = await work();
  const [ms, { user, system }] = [performance.now() - start, process.cpuUsage(cpuStart)];
  await setTimeout(5);
  const figures = {
    seconds: +(ms / 1000).toFixed(2),
    cpuSeconds: +((user + system) / 1e6).toFixed(2),
    longestBlockMs: Math.round(delay.max / 1e6),
    peakMB: Math.round(process.resourceUsage().maxRSS / 1024),
  };
  return { result, figures };
}

async function measureExport() {
  const columns = Object.entries(types).map(([field, type]) => ({ field, type }));
  const { result, figures } = await timed(() => exportTree({ rows: rows(), rowCount, columns }, { format }));
  writeFileSync(path, Buffer.from(await result.arrayBuffer()));
  return figures;
}

async function measureImport() {
  const bytes = readFileSync(path);
  let file;
  const { result, figures } = await timed(async () => {
    // A million rows of XLSX unpack to more than the default limit.
    file = await readTreeFile(bytes, { limits: { bytes: 2 ** 29 } });
    return buildTree(file);
  });
  assert.equal(result.rows.length, rowCount);
  assert.equal(result.rows[1].parentId, 1);
  assert.deepEqual(result.problems, []);
  const correction = await timed(() =>
    buildTree(file, { preview: 100, columns: { cost: { type: 'text' } } }),
  );
  return { ...figures, correctionSeconds: correction.figures.seconds };
}

async function measureRefusal() {
  const bytes = readFileSync(path);
  const { figures } = await timed(() => assert.rejects(readTreeFile(bytes), { code: 'limit' }));
  return figures;
}

const steps = { export: measureExport, import: measureImport, refuse: measureRefusal };
console.log(JSON.stringify(await steps[step]()));
