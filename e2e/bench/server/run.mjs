// The server benchmark; docs/server-performance.md has the method. Arguments pick parts: targets, scans, heap, writers.
import { runHeap } from './heap.mjs';
import { percentile, seededDatabase, startInstance } from './instance.mjs';
import { scans, targets } from './requests.mjs';
import { runWriters } from './writers.mjs';

const SIZES = [1_000_000, 10_000_000];
const MAX_RATIO = 2;
const allParts = ['targets', 'scans', 'heap', 'writers'];
const parts = process.argv.length > 2 ? process.argv.slice(2) : allParts;
const serverUrl = process.env.DATABASE_URL;
if (!serverUrl || parts.some((part) => !allParts.includes(part))) {
  console.error(`Usage: DATABASE_URL=postgres://… npm run bench:server -- [${allParts.join('] [')}]`);
  process.exit(1);
}

const urls = [];
for (const rows of SIZES) urls.push(await seededDatabase(serverUrl, rows));
const instances = await Promise.all([...urls, urls[1]].map(startInstance));

/** The sizes take turns, so that whatever else the machine does falls on both. */
async function compare(cases, { warmUps, samples }) {
  const table = {};
  for (const [name, prepare] of Object.entries(cases)) {
    const times = SIZES.map(() => []);
    for (let sample = -warmUps; sample < samples; sample++) {
      for (const [i, rows] of SIZES.entries()) {
        const request = await prepare(instances[i], rows);
        const start = performance.now();
        await request();
        if (sample >= 0) times[i].push(performance.now() - start);
      }
    }
    const [small, large] = times.map((values) => percentile(values, 0.5));
    table[name] = {
      '1M, ms': +small.toFixed(1),
      '10M, ms': +large.toFixed(1),
      ratio: +(large / small).toFixed(2),
    };
  }
  console.table(table);
  return Object.values(table);
}

try {
  if (parts.includes('targets')) {
    const results = await compare(targets, { warmUps: 20, samples: 101 });
    if (results.some(({ ratio }) => ratio > MAX_RATIO)) {
      console.error(`A ratio is above ${MAX_RATIO}.`);
      process.exitCode = 1;
    }
  }
  if (parts.includes('scans')) await compare(scans, { warmUps: 0, samples: 3 });
  if (parts.includes('heap') && !(await runHeap(instances[1]))) {
    console.error('The heap grew while scrolling.');
    process.exitCode = 1;
  }
  if (parts.includes('writers')) await runWriters(instances.slice(1), urls[1]);
} finally {
  for (const instance of instances) instance.stop();
}
