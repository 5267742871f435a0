import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { expect, List, test } from '../support';
import { checkout, run, scratch } from './support/run';
import { tarball } from './support/tarball';

test('the tarball holds the library alone, and publint finds nothing', { tag: '@ci' }, async () => {
  const path = await tarball();
  const files = (await run(scratch, `tar -tzf "${path}"`)).trim().split(/\r?\n/);
  expect(files.filter((file) => !file.startsWith('package/dist/ngx-treelist/')).sort()).toEqual([
    'package/LICENSE',
    'package/README.md',
    'package/package.json',
  ]);

  const { messages, pkg } = await publint({ pack: { tarball: new Uint8Array(readFileSync(path)).buffer } });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
});

test('the build draws only the first rows of a long list in Node', { tag: '@ci' }, async ({ page }) => {
  await tarball();
  const script = 'e2e/support/render-on-server.mjs';
  const { stdout, stderr } = spawnSync(process.execPath, [script], { cwd: checkout, encoding: 'utf8' });
  expect(stderr).toBe('');
  await page.setContent(stdout);
  await expect(new List(page).row('Row 2')).toHaveAttribute('aria-level', '2');
  expect(await new List(page).rows.count()).toBeLessThan(100);
});
