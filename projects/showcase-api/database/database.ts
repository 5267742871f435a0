import type { Connection, Driver } from './driver';
import { migrate } from './migrate';
import { openPglite } from './pglite';
import { openPostgres } from './postgres';
import type { Sql } from './sql';

export interface DatabaseSettings {
  /** A PostgreSQL server. Without it, PGlite keeps its files in `folder`. */
  url?: string;
  folder: string;
}

export class Transaction {
  constructor(private readonly connection: Connection) {}

  async rows<T>(statement: Sql): Promise<T[]> {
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
  static async open({ url, folder }: DatabaseSettings): Promise<Database> {
    const database = new Database(url ? openPostgres(url) : await openPglite(folder));
    try {
      await database.write(migrate);
      return database;
    } catch (error) {
      await database.close();
      throw error;
    }
  }

  /** All statements of `work` see the same moment. */
  read<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    return this.transaction('begin isolation level repeatable read read only', work);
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

  private transaction<T>(begin: string, work: (tx: Transaction) => Promise<T>): Promise<T> {
    return this.driver.withConnection(async (connection) => {
      // The planner overrates recursive queries, and would spend longer compiling them than running them.
      await connection.script(`${begin}; set local jit = off; set local statement_timeout = '30s'`);
      try {
        const result = await work(new Transaction(connection));
        await connection.script('commit');
        return result;
      } catch (error) {
        // A rollback fails only on a lost connection, and the first error says more about that.
        await connection.script('rollback').catch(() => undefined);
        throw error;
      }
    });
  }
}
