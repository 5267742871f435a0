import { pathToFileURL } from 'node:url';
import { expect } from '../support';
import { App } from './support/app';
import { addEditAndDeleteInFirefox, inFirefox } from './support/firefox';
import { addEditAndDelete, FIELDS } from './support/journey';
import { checkout, run } from './support/run';
import { test } from './support/site';

test.describe('a new Angular 21 app that installs the last commit from git', () => {
  test.describe.configure({ mode: 'serial' });
  let app: App;

  test('generates a list with NgRx and a popup, and edits it in Chromium', async ({ page, serve }) => {
    const commit = (await run(checkout, 'git rev-parse HEAD')).trim();
    app = await App.create('from-git', { library: `git+${pathToFileURL(checkout)}#${commit}` });
    await app.run('ng add ngx-treelist');
    await app.run(`ng generate ngx-treelist:tree-list parts ${FIELDS} --edit-mode popup --ngrx`);
    app.show('parts');
    await app.build();
    await page.goto(await serve(app));
    await addEditAndDelete(page);
    await app.passesItsSpecs();
  });

  test('edits it under a strict content security policy', async ({ page, serve }) => {
    const policy = [
      "default-src 'none'",
      "script-src 'self' 'nonce-test'",
      "style-src 'self' 'nonce-test'",
      "img-src 'self'",
      "require-trusted-types-for 'script'",
      'trusted-types angular angular#bundler',
    ].join('; ');
    const html = app.read('dist/from-git/browser/index.html').replace('<app-root', '$& ngCspNonce="test"');
    const address = await serve(app, (server) =>
      server.get('/', (_, reply) =>
        reply.type('text/html').header('content-security-policy', policy).send(html),
      ),
    );
    // A violation is a console error, which fails the test.
    await page.goto(address);
    await addEditAndDelete(page);
    await page.getByRole('button', { name: 'Add' }).first().click();
    await expect(page.locator('.tl-dialog')).toHaveCSS('display', 'flex');
    await expect(page.locator('.cdk-overlay-container')).toHaveCSS('position', 'fixed');
  });

  test('edits in Firefox, in every mode', async ({ serve }) => {
    const modes = ['inline', 'incell', 'batch'];
    for (const mode of modes) {
      await app.run(`ng generate ngx-treelist:tree-list ${mode} ${FIELDS} --edit-mode ${mode}`);
    }
    app.show('parts', ...modes);
    await app.build();

    await inFirefox(await serve(app), async (page) => {
      for (const name of ['parts', ...modes])
        await addEditAndDeleteInFirefox(page, `app-${name}`, name === 'batch');
    });
  });
});
