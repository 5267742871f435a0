import { EventEmitter } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { type Connection, DatabaseUnavailable, type Driver } from './driver';
import { lockFolder } from './folder-lock';
import type { Call, Message } from './pglite-worker';

/** PGlite computes synchronously, so it gets a thread of its own and never stalls other requests. */
export async function openPglite(folder: string): Promise<Driver> {
  const unlock = lockFolder(folder);
  const worker = startWorker(join(folder, 'pglite'));
  const channels = new EventEmitter();
  let pending: { resolve(rows: unknown[]): void; reject(error: Error): void } | undefined;
  let stopped: Error | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  worker.on('message', (message: Message) => {
    if ('channel' in message) channels.emit(message.channel);
    else if ('rows' in message) pending?.resolve(message.rows);
    else pending?.reject(Object.assign(new Error(message.error), { code: message.code }));
  });
  worker.on('error', (error) => (stopped = new DatabaseUnavailable(`PGlite failed: ${error.message}`)));
  worker.on('exit', () => {
    stopped ??= new DatabaseUnavailable('PGlite has stopped.');
    unlock();
    pending?.reject(stopped);
  });

  function call(message: Call): Promise<unknown[]> {
    return new Promise((resolve, reject) => {
      if (stopped) return reject(stopped);
      pending = { resolve, reject };
      worker.postMessage(message);
    });
  }

  /** There is one connection, so its users take turns. */
  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = queue.then(work);
    queue = result.catch(() => undefined);
    return result;
  }

  const connection: Connection = {
    query: (text, values) => call({ method: 'query', text, values }),
    script: async (text) => void (await call({ method: 'script', text })),
  };
  return {
    withConnection: (work) => inTurn(() => work(connection)),
    async listen(channel, wake) {
      channels.on(channel, wake);
      await inTurn(() => call({ method: 'listen', channel }));
    },
    close: () =>
      inTurn(async () => {
        if (!stopped) await call({ method: 'close' });
        await worker.terminate();
      }),
  };
}

function startWorker(dataDir: string): Worker {
  // A worker does not inherit the TypeScript loader, so it registers its own.
  const source = `
    import { register } from ${JSON.stringify(import.meta.resolve('tsx/esm/api'))};
    register();
    await import(${JSON.stringify(new URL('pglite-worker.ts', import.meta.url))});`;
  return new Worker(new URL(`data:text/javascript,${encodeURIComponent(source)}`), {
    workerData: dataDir,
    execArgv: [],
  });
}
