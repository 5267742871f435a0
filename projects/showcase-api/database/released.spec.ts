import { readdirSync, readFileSync } from 'node:fs';
import { buildApp } from '../app';
import { Client } from '../spec-support/client';
import { scratchDatabase } from '../spec-support/sandbox';
import { openPglite } from './pglite';
import { openPostgres } from './postgres';

const dump = readFileSync('released/c6e60f4/database.sql', 'utf8');
const migrations = new URL('migrations/', import.meta.url);

describe('a database at migration 004', () => {
  it('was made by migrations that have not been edited since', () => {
    for (const name of readdirSync(migrations).sort().slice(0, 4))
      expect(dump).toContain(`-- ${name}\n${readFileSync(new URL(name, migrations), 'utf8')}\n`);
  });

  it('opens with its rows, its deleted rows and its memory of writes', async () => {
    const database = await scratchDatabase();
    const { url, folder } = database.settings;
    const driver = url ? openPostgres(url) : await openPglite(folder);
    await driver.withConnection((connection) => connection.script(dump));
    await driver.close();

    const app = buildApp({ fileRoots: [], database: database.settings });
    try {
      const api = new Client(await app.listen({ host: '127.0.0.1', port: 0 }));
      expect((await api.row(5357)).values).toEqual({
        name: 'Utopia',
        kind: 'country',
        code: 'UT',
        population: 1200,
        gdp: 0.5,
        literacy: 0.99,
        language: 'Utopian',
        unMember: true,
        reviewedOn: '2024-02-29',
      });
      const repeated = await api.ok('DELETE', '/rows/5359?version=1', undefined, {
        'idempotency-key': 'released-delete',
      });
      expect(repeated.sequence).toBe(3);
      await api.post('/rows/5359/undelete');
      expect(await api.grow(5357, 'Macaria')).toEqual({ Macaria: 5360 });
      expect(await api.outline(5357)).toBe('Amaurot Anyder Macaria');
    } finally {
      await app.close();
      await database.remove();
    }
  });
});
