import type { Connection, Driver } from './driver';
import { migrate } from './migrate';
import { openPglite } from './pglite';
import { openPostgres } from './postgres';
import type { Sql } from './sql';

export interface DatabaseSettings {
  /** A PostgreSQL server. Without it, PGlite keeps its files in `folder`. */
  url?: string;
  /** The same database without a pooler in between, for `LISTEN`. By default `url`. */
  listenUrl?: string;
  folder: string;
}

/** Set in each transaction, since a pooler refuses them as startup parameters and does not keep a session's. */
const SETTINGS = [
  // The planner overrates recursive queries, and would spend longer compiling them than running them.
  'set local jit = off',
  "set local statement_timeout = '30s'",
  // An instance that freezes in mid-write must not hold the write lock for good.
  "set local idle_in_transaction_session_timeout = '30s'",
].join('; ');

export class Transaction {
  constructor(
    private readonly connection: Connection,
    private readonly signal?: AbortSignal,
  ) {}

  async rows<T>(statement: Sql): Promise<T[]> {
    this.signal?.throwIfAborted();
    const values: unknown[] = [];
    return (await this.connection.query(statement.render(values), values)) as T[];
  }

  /** The result of a statement that always gives one row. */
  async one<T>(statement: Sql): Promise<T> {
    return (await this.rows<T>(statement))[0];
  }

  async run(statement: Sql): Promise<void> {
    await this.rows(statement);
  }

  script(text: string): Promise<void> {
    return this.connection.script(text);
  }
}

export class Database {
  private constructor(private readonly driver: Driver) {}

  /** Connects and brings the schema up to date. */
  static async open({ url, listenUrl, folder }: DatabaseSettings): Promise<Database> {
    const database = new Database(url ? openPostgres(url, listenUrl) : await openPglite(folder));
    try {
      await database.write(migrate);
      return database;
    } catch (error) {
      await database.close();
      throw error;
    }
  }

  /** All statements of `work` see the same moment. The signal stops them. */
  read<T>(work: (tx: Transaction) => Promise<T>, signal?: AbortSignal): Promise<T> {
    return this.transaction('begin isolation level repeatable read read only', work, signal);
  }

  write<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    return this.transaction('begin isolation level read committed', work);
  }

  /** After a bulk load, lets indexes answer without a visit to the table. */
  vacuum(): Promise<void> {
    return this.driver.withConnection((connection) => connection.script('vacuum'));
  }

  listen(channel: string, wake: () => void): Promise<void> {
    return this.driver.listen(channel, wake);
  }

  close(): Promise<void> {
    return this.driver.close();
  }

  private transaction<T>(
    begin: string,
    work: (tx: Transaction) => Promise<T>,
    signal?: AbortSignal,
  ): Promise<T> {
    return this.driver.withConnection(async (connection) => {
      signal?.throwIfAborted();
      await connection.script(`${begin}; ${SETTINGS}`);
      try {
        const result = await stoppedOn(signal, connection, () => work(new Transaction(connection, signal)));
        await connection.script('commit');
        return result;
      } catch (error) {
        // A rollback fails only on a lost connection, and the first error says more about that.
        await connection.script('rollback').catch(() => undefined);
        throw signal?.aborted ? signal.reason : error;
      }
    });
  }
}

async function stoppedOn<T>(
  signal: AbortSignal | undefined,
  connection: Connection,
  work: () => Promise<T>,
): Promise<T> {
  const cancel = signal && (await connection.canceller?.());
  let cancelling: Promise<void> | undefined;
  const onAbort = (): unknown => (cancelling = cancel?.());
  signal?.addEventListener('abort', onAbort);
  try {
    return await work();
  } finally {
    signal?.removeEventListener('abort', onAbort);
    // A late cancel would hit whoever has the connection next.
    await cancelling;
  }
}
