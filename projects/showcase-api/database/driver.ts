export interface Connection {
  query(text: string, values: unknown[]): Promise<unknown[]>;
  /** Runs several statements that have no parameters. */
  script(text: string): Promise<void>;
  /** To be called in a transaction. It gives a function that stops that transaction's running statement. */
  canceller?(): Promise<() => Promise<void>>;
}

/** All that differs between a PostgreSQL server and embedded PGlite. */
export interface Driver {
  /** Lends a connection that nobody else uses until `work` ends. */
  withConnection<T>(work: (connection: Connection) => Promise<T>): Promise<T>;
  /** Calls `wake` on each NOTIFY, and whenever one may have been missed. */
  listen(channel: string, wake: () => void): Promise<void>;
  close(): Promise<void>;
}

/** The database cannot be reached now; the request may be repeated. */
export class DatabaseUnavailable extends Error {}
