import { buildApp } from '../app';
import { Client } from './client';
import { scratchDatabase } from './sandbox';

async function start() {
  const database = await scratchDatabase();
  const app = buildApp({ fileRoots: [], database: database.settings });
  const api = new Client(await app.listen({ host: '127.0.0.1', port: 0 }));
  return { api, app, database };
}

let started: ReturnType<typeof start> | undefined;

afterAll(async () => {
  const server = await started;
  await server?.app.close();
  await server?.database.remove();
});

/** One server for all contract specs. Each spec gets a root to write under, which is deleted after it. */
export function useServer() {
  const context = {} as { api: Client; root: number; settings: { url?: string; folder: string } };
  beforeEach(async () => {
    const { api, database } = await (started ??= start());
    const { changes } = await api.post('/rows', { values: { name: '~' } });
    Object.assign(context, { api, root: changes[0].row.key, settings: database.settings });
  });
  afterEach(async () => {
    const { rows } = await context.api.post('/children', {});
    for (const { key, version, values } of rows) {
      if (values.kind !== 'world') await context.api.ok('DELETE', `/rows/${key}?version=${version}`);
    }
  });
  return context;
}
