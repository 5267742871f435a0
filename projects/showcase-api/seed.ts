import { parseArgs } from 'node:util';
import { Database } from './database/database';
import { sql } from './database/sql';
import { replaceRows } from './seeding/replace-rows';
import { generated, type SeedSource, territories } from './seeding/sources';
import { readSettings } from './settings';
import { lockHead } from './tree/head';

/** Descendants are counted in 32-bit columns. */
const MAX_ROWS = 2_000_000_000;

function sourceFor(rows: string | undefined): SeedSource {
  if (rows === undefined) return territories();
  if (!/^\d[\d_]*$/.test(rows) || Number(rows.replaceAll('_', '')) > MAX_ROWS) {
    throw new Error(`--rows takes a whole number up to ${MAX_ROWS}, not "${rows}".`);
  }
  return generated(Number(rows.replaceAll('_', '')));
}

function report(progress: string): void {
  process.stdout.write(process.stdout.isTTY ? `\r\x1b[K${progress}` : `${progress}\n`);
}

async function seed(): Promise<void> {
  const { values } = parseArgs({ options: { rows: { type: 'string' }, replace: { type: 'boolean' } } });
  const source = sourceFor(values.rows);
  const database = await Database.open(readSettings(process.env).database);
  try {
    await database.write(async (tx) => {
      await lockHead(tx);
      const edits = await tx.rows(sql`select 1 from commit_log limit 1`);
      if (edits.length && !values.replace) {
        throw new Error('The database holds edits, which seeding would erase. Add --replace to go ahead.');
      }
      await replaceRows(tx, source, report);
    });
    report('Vacuuming');
    await database.vacuum();
    report(`Seeded ${source.count.toLocaleString('en')} rows in ${Math.round(process.uptime())} s.\n`);
  } finally {
    await database.close();
  }
}

await seed().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
