import { readdir, readFile } from 'node:fs/promises';
import type { Transaction } from './database';
import { sql } from './sql';

const folder = new URL('migrations/', import.meta.url);

/** Applies the numbered files that this database has not seen. Instances that start together take turns. */
export async function migrate(tx: Transaction): Promise<void> {
  await tx.script(`
    set local statement_timeout = 0;
    select pg_advisory_xact_lock(hashtext('migration'));
    create table if not exists migration (name text primary key, applied_at timestamptz not null default now())`);

  const known = (await readdir(folder)).filter((name) => name.endsWith('.sql')).sort();
  const applied = (await tx.rows<{ name: string }>(sql`select name from migration`)).map((row) => row.name);
  const unknown = applied.find((name) => !known.includes(name));
  if (unknown) throw new Error(`The database is newer than this server: it has the migration ${unknown}.`);

  for (const name of known.filter((name) => !applied.includes(name))) {
    await tx.script(await readFile(new URL(name, folder), 'utf8'));
    await tx.run(sql`insert into migration (name) values (${name})`);
  }
}
