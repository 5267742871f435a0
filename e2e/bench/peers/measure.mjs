import { chromium } from '@playwright/test';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { browserFlags, findBrowser } from '../../../scripts/browser.mjs';
import { folderOf } from './build.mjs';
import { median, OPERATIONS, PRODUCTS, SCENARIOS } from './plan.mjs';
import { startProfile } from './profile.mjs';

const PAGE = `<!doctype html><html lang="en-US"><meta charset="utf-8"><link rel="stylesheet" href="main.css">
<style>body { margin: 0; font-size: 14px } #list * { font-family: Arial, sans-serif !important }</style>
<body><div id="list" style="width: 1200px; height: 800px"></div>
<script type="module" src="main.js"></script>`;
/** Long enough for timers, such as the end of a scroll, to fire before the next operation. */
const PAUSE_MS = 250;

const isHeavy = (name) =>
  'target' in OPERATIONS[name] || ['searchDigits', 'reload', 'map', 'group'].includes(name);

function serve(request, response) {
  const [, product, name] = new URL(request.url, 'http://localhost').pathname.split('/');
  const file = name && join(folderOf(`products/${product}`), basename(name));
  const type = !name ? 'html' : name.endsWith('.css') ? 'css' : 'javascript';
  response.writeHead(200, {
    'content-type': `text/${type}`,
    // An isolated page gets a finer clock.
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  });
  response.end(!name ? PAGE : existsSync(file) ? readFileSync(file) : '');
}

async function heapMegabytes(devtools) {
  await devtools.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize) / 1e6;
}

async function mainThreadMs(devtools) {
  const { metrics } = await devtools.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
}

async function timeOnce(page, devtools, name, { profile }) {
  await page.waitForTimeout(OPERATIONS[name].repeats ? 30 : PAUSE_MS);
  const stopProfile = profile && (await startProfile(devtools, name));
  const before = await mainThreadMs(devtools);
  const { elapsed, overhead, steps, ...seen } = await page.evaluate(() => window.bench.run());
  const work = (await mainThreadMs(devtools)) - before;
  if (stopProfile) await stopProfile();
  return { ...seen, time: ((OPERATIONS[name].countsWork ? work : elapsed) - overhead) / steps };
}

/** Runs the operations in a new page, and gives a figure for each. */
async function measure(page, address, operations, options) {
  page.on('pageerror', (error) => console.error(error));
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.goto(address, { timeout: 0 });
  const figures = {};
  for (const name of operations) {
    const times = [];
    while (times.length < (OPERATIONS[name].repeats ?? 1)) {
      await page.evaluate((name) => window.bench.prepare(name), name);
      // This also collects the garbage that the harness made in getting ready.
      const heapBefore = isHeavy(name) && (await heapMegabytes(devtools));
      const { time, freeze, firstRight, unfilled, nesting } = await timeOnce(page, devtools, name, options);
      times.push(time);
      figures[`${name}Freeze`] = freeze;
      if (name !== 'map') figures.freeze = Math.max(figures.freeze ?? 0, freeze);
      if (name === 'searchDigits') figures.firstMatches = firstRight;
      if (name === 'fling') figures.unfilled = unfilled;
      if (name === 'load' && nesting) figures.nesting = nesting;
      if (name === 'load') figures.heap = (await heapMegabytes(devtools)) - heapBefore;
    }
    figures[name] = median(times);
    if (OPERATIONS[name].isEdit) figures.slowestEdit = Math.max(figures.slowestEdit ?? 0, ...times);
    if (options.screenshots) await page.screenshot({ path: `${options.screenshots}-${name}.png` });
  }
  return figures;
}

/** Starts the browser, and a server for the built pages. */
export async function openBrowser() {
  const server = createServer(serve);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await chromium.launch({ executablePath: await findBrowser(), args: browserFlags });
  return {
    version: browser.version(),
    async measure({ product, scenario, rows }, operations, options) {
      const address = `http://127.0.0.1:${server.address().port}/${product}/?scenario=${scenario}&rows=${rows}${SCENARIOS[scenario].isUntidy ? '&untidy' : ''}`;
      const page = await browser.newPage({ viewport: { width: 1280, height: 860 } });
      const figures = await measure(page, address, operations, options).finally(() => page.close());
      // Showing flat rows is less work than showing a tree.
      if (PRODUCTS[product].onlyScrolls) for (const name of ['load', 'heap', 'freeze']) delete figures[name];
      return figures;
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
