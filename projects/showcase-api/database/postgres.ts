import pg from 'pg';
import { DatabaseUnavailable, type Driver } from './driver';

const RECONNECT_MS = 1000;
/** SQLSTATE classes: connection exception, insufficient resources, shutdown, idle transaction ended. */
const UNAVAILABLE = /^(08|53|57P|25P03)/;

export function openPostgres(connectionString: string, listenUrl = connectionString): Driver {
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);
  const settings: pg.ClientConfig = {
    connectionString,
    types,
    keepAlive: true,
    connectionTimeoutMillis: 30_000,
  };
  // A broken connection also fails its next query, which is where it is reported.
  const ignore = (): void => undefined;
  const pool = new pg.Pool(settings)
    .on('error', ignore)
    .on('connect', (client) => client.on('error', ignore));
  const listeners = new Set<pg.Client>();
  let closed = false;

  async function listen(channel: string, wake: () => void): Promise<void> {
    if (closed) return;
    const client = new pg.Client({ ...settings, connectionString: listenUrl })
      .on('error', ignore)
      .on('notification', wake);
    listeners.add(client);
    client.once('end', () => {
      listeners.delete(client);
      setTimeout(() => void listen(channel, wake), RECONNECT_MS).unref();
    });
    try {
      await client.connect();
      await client.query(`listen ${client.escapeIdentifier(channel)}`);
      wake();
    } catch {
      await client.end();
    }
  }

  /** On a connection of its own, since the pool may be full of the very statements that are to be stopped. */
  async function cancel(backend: number): Promise<void> {
    const client = new pg.Client(settings).on('error', ignore);
    try {
      await client.connect();
      await client.query('select pg_cancel_backend($1)', [backend]);
    } catch {
      // The statement then runs to its end.
    } finally {
      await client.end();
    }
  }

  return {
    listen,
    async withConnection(work) {
      const client = await pool.connect().catch(rethrow);
      try {
        return await work({
          query: async (text, values) => (await client.query(text, values).catch(rethrow)).rows,
          script: async (text) => void (await client.query(text).catch(rethrow)),
          async canceller() {
            // Asked each time, since a pooler may give each transaction another backend.
            const { rows } = await client.query('select pg_backend_pid() as backend').catch(rethrow);
            return () => cancel(rows[0].backend);
          },
        });
      } finally {
        client.release();
      }
    },
    async close() {
      closed = true;
      await Promise.all([pool, ...listeners].map((connection) => connection.end()));
    },
  };
}

function rethrow(error: NodeJS.ErrnoException): never {
  if (error instanceof pg.DatabaseError && !UNAVAILABLE.test(error.code ?? '')) throw error;
  throw new DatabaseUnavailable(error.message || error.code, { cause: error });
}
