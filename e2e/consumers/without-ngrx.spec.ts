import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '../support';
import { App } from './support/app';
import { addEditAndDelete, FIELDS } from './support/journey';
import { test } from './support/site';

test.use({ expectedErrors: /503/ });

test('an app without NgRx or the file readers, on a REST API', async ({ page, serve }) => {
  const app = await App.create('without-ngrx');
  await app.run('ng add ngx-treelist --no-ngrx');
  const optional = ['@ngrx', 'papaparse', 'fflate', 'saxen', 'jschardet'];
  expect(optional.filter((name) => existsSync(join(app.folder, 'node_modules', name)))).toEqual([]);

  app.write('parts.csv', 'id,parent,name\n1,,Frame');
  await expect(app.run('ng generate ngx-treelist:tree-list parts --from parts.csv')).rejects.toThrow(
    /--from.*npm install papaparse/,
  );
  expect(existsSync(join(app.folder, 'src/app/parts'))).toBe(false);

  await app.run(`ng generate ngx-treelist:tree-list parts ${FIELDS} --api /api/parts`);
  app.show('parts');
  await app.build();

  const places = ['1', '1.1', '1.1.1', '1.2', '2', '2.1'];
  const rows = places.map((place, at) => ({
    id: at + 1,
    parentId: places.indexOf(place.slice(0, -2)) + 1 || null,
    name: `Name ${place}`,
  }));
  const requests: unknown[] = [];
  const address = await serve(app, (server) =>
    server.all('/api/*', ({ method, url, body }, reply) => {
      if (requests.push([method, url, body]) === 1) return reply.code(503).send();
      if (method === 'DELETE') return reply.code(204).send();
      return reply.send(method === 'GET' ? rows : { id: 70, ...(body as object) });
    }),
  );
  await page.goto(address);
  await expect(page.getByRole('alert')).toHaveText('The rows could not be loaded.');
  await page.getByRole('button', { name: 'Try again' }).click();
  await addEditAndDelete(page);
  expect(requests.slice(2)).toEqual([
    ['POST', '/api/parts', expect.objectContaining({ parentId: 5, name: 'Bolt' })],
    ['PUT', '/api/parts/70', expect.objectContaining({ id: 70, name: 'Hex bolt' })],
    ['DELETE', '/api/parts/70', undefined],
  ]);
  await app.passesItsSpecs();
});
