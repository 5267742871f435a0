// Scrolls the showcase's Live database page through a sibling group, and weighs the browser's heap on the way.
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { extname, join } from 'node:path';
import { chromium } from '@playwright/test';
import { browserFlags, findBrowser } from '../../../scripts/browser.mjs';
import { ng, root, runNode } from '../../../scripts/run.mjs';

const STAGES = 5;
const JUMPS_PER_STAGE = 20;
const PAGES_PER_JUMP = 15;
/** From the end of the first stage, by which the cache is full, to the end of the last. */
const MAX_GROWTH = 1.1;
const build = join(root, 'dist/showcase/browser');
const types = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html' };

async function serveShowcase(api) {
  const server = createServer((incoming, outgoing) => {
    const { method, url, headers } = incoming;
    if (url.startsWith('/api/')) {
      const upstream = request(new URL(url, api), { method, headers }, (reply) =>
        reply.pipe(outgoing.writeHead(reply.statusCode, reply.headers)),
      );
      outgoing.on('close', () => upstream.destroy());
      return incoming.pipe(upstream).on('error', () => outgoing.destroy());
    }
    const named = join(build, new URL(url, api).pathname);
    const file = extname(named) && existsSync(named) ? named : join(build, 'index.html');
    outgoing.writeHead(200, { 'content-type': types[extname(file)] ?? 'text/plain' }).end(readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

/** Runs in the page. Returns the rows that it saw loaded. */
async function scrollAround(grid, { from, to, jumps, pages }) {
  const frame = () => new Promise(requestAnimationFrame);
  const seen = new Set();
  for (let jump = 0; jump < jumps; jump++) {
    grid.scrollTop = grid.scrollHeight * (from + ((to - from) * jump) / jumps);
    for (let page = 0; page < pages; page++) {
      for (let waited = 0; waited < 2 || grid.querySelector('.tl-placeholder'); waited++) {
        if (waited > 2000) throw new Error('The rows in view did not load.');
        await frame();
      }
      for (const row of grid.querySelectorAll('tl-row')) seen.add(row.getAttribute('aria-rowindex'));
      grid.scrollTop += grid.clientHeight;
    }
  }
  return seen.size;
}

/** Resolves to whether the heap stayed level. */
export async function runHeap(instance) {
  if (!runNode([ng, 'build', 'showcase'])) throw new Error('The showcase did not build.');
  const server = await serveShowcase(instance.base);
  const browser = await chromium.launch({ executablePath: await findBrowser(), args: browserFlags });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    const devtools = await page.context().newCDPSession(page);
    await page.goto(`http://127.0.0.1:${server.address().port}/live`);
    await page.getByRole('switch', { name: 'Totals' }).uncheck();
    await page.locator('tl-row', { hasText: 'Wide group' }).locator('.tl-toggle').click();
    const grid = page.getByRole('treegrid');
    await grid.locator('tl-row[aria-level="2"]').first().waitFor();
    console.log(`Scrolling through ${await grid.getAttribute('aria-rowcount')} rows.`);

    const stages = [];
    for (let stage = 0, rowsSeen = 0; stage < STAGES; stage++) {
      const part = {
        from: stage / STAGES,
        to: (stage + 1) / STAGES,
        jumps: JUMPS_PER_STAGE,
        pages: PAGES_PER_JUMP,
      };
      rowsSeen += await grid.evaluate(scrollAround, part);
      await devtools.send('HeapProfiler.collectGarbage');
      const { usedSize } = await devtools.send('Runtime.getHeapUsage');
      stages.push({ 'rows seen': rowsSeen, 'heap, MB': +(usedSize / 1e6).toFixed(2) });
    }
    console.table(stages);
    return stages.at(-1)['heap, MB'] <= stages[0]['heap, MB'] * MAX_GROWTH;
  } finally {
    await browser.close();
    server.close().closeAllConnections();
  }
}
