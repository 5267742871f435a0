import { PGlite } from '@electric-sql/pglite';
import { pg_trgm } from '@electric-sql/pglite/contrib/pg_trgm';
import { existsSync, renameSync, rmSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';

export type Call =
  | { method: 'query'; text: string; values: unknown[] }
  | { method: 'script'; text: string }
  | { method: 'listen'; channel: string }
  | { method: 'close' };

export type Message = { rows: unknown[] } | { error: string; code?: string } | { channel: string };

const dataDir: string = workerData;
const send = (message: Message): void => parentPort?.postMessage(message);

// Made aside and renamed, so that an interrupted first start leaves no half-made database.
if (!existsSync(dataDir)) {
  const draft = `${dataDir}.new`;
  rmSync(draft, { recursive: true, force: true });
  await (await PGlite.create(draft)).close();
  renameSync(draft, dataDir);
}
const database = await PGlite.create(dataDir, { extensions: { pg_trgm } });

async function answer(call: Call): Promise<unknown[]> {
  if (call.method === 'query') return (await database.query(call.text, call.values)).rows;
  if (call.method === 'script') await database.exec(call.text);
  if (call.method === 'listen') await database.listen(call.channel, () => send({ channel: call.channel }));
  if (call.method === 'close') await database.close();
  return [];
}

parentPort?.on('message', (call: Call) =>
  answer(call).then(
    (rows) => send({ rows }),
    (error: NodeJS.ErrnoException) => send({ error: error.message, code: error.code }),
  ),
);
