import type { Route } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { expect, List, test } from '../support';
import { App } from './support/app';
import { addEditAndDelete, FIELDS } from './support/journey';

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

test('server-side rendering with hydration', async ({ page }) => {
  const app = await App.create('rendered', { flags: '--ssr' });
  await app.run('ng add ngx-treelist');
  await app.run(`ng generate ngx-treelist:tree-list parts ${FIELDS} --ngrx`);
  await app.run('ng generate ngx-treelist:tree-view topics --checkboxes');
  await app.run('ng generate ngx-treelist:explorer library');
  app.show('parts', 'topics', 'library');
  app.edit('src/app/app.routes.server.ts', 'RenderMode.Prerender', 'RenderMode.Server');
  app.edit('src/server.ts', 'listen(port,', "listen(Number(port), '127.0.0.1',");
  // Only a development build checks the server's DOM against the browser's, and reports what it hydrated.
  await app.build('--configuration development');

  const port = await freePort();
  const env = { ...process.env, PORT: String(port), NG_ALLOWED_HOSTS: '127.0.0.1' };
  const server = spawn(process.execPath, ['dist/rendered/server/server.mjs'], { cwd: app.folder, env });
  let serverErrors = '';
  server.stderr.on('data', (chunk) => (serverErrors += chunk));
  try {
    await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    expect(serverErrors).toBe('');

    const script = new Promise<Route>((resolve) => void page.route('**/main.js', resolve));
    await page.goto(`http://127.0.0.1:${port}`, { waitUntil: 'commit' });
    const row = new List(page, 'Parts').row('Name 1.1.1');
    await expect(row).toHaveAttribute('aria-level', '3');
    await expect(page.getByRole('treeitem', { name: 'Node 2.1' })).toBeVisible();
    await expect(page.locator('tl-explorer').getByText('Name 3')).toBeVisible();
    const fromServer = await page.locator('tl-row').elementHandles();

    const report = page.waitForEvent('console', (message) => message.text().includes('Angular hydrated'));
    await (await script).continue();
    expect((await report).text()).toContain(' 0 component(s) were skipped');
    const kept = await page.evaluate((rows) => rows.filter((row) => row.isConnected).length, fromServer);
    expect(kept, "the server's rows that hydration kept").toBe(fromServer.length);
    await expect(page.locator('tl-row')).toHaveCount(fromServer.length);

    await addEditAndDelete(page);
    expect(serverErrors).toBe('');
  } finally {
    server.kill();
  }
});
