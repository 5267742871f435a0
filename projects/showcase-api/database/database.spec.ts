import { runSql, scratchDatabase, serverUrl } from '../spec-support/sandbox';
import { Database } from './database';
import { sql } from './sql';

describe('a read that is cancelled', () => {
  let [scratch, database] = [undefined, undefined] as any[];
  beforeAll(async () => {
    scratch = await scratchDatabase();
    database = await Database.open(scratch.settings);
  });
  afterAll(async () => {
    await database.close();
    await scratch.remove();
  });
  const two = () => database.read((tx) => tx.one(sql`select 2 as two`));

  it('runs no further statement, and leaves its connection usable', async () => {
    const cancel = new AbortController();
    const reading = database.read(async (tx) => {
      cancel.abort('Gone');
      return tx.one(sql`select 1`);
    }, cancel.signal);
    await expectAsync(reading).toBeRejectedWith('Gone');
    expect(await two()).toEqual({ two: 2 });
  });

  // PGlite cannot be interrupted.
  if (serverUrl) {
    it('stops the statement that is running', async () => {
      const sleeping = () =>
        runSql(scratch.settings.url, `select pid from pg_stat_activity where wait_event = 'PgSleep'`);
      const cancel = new AbortController();
      let failure;
      const reading = database.read(
        (tx) => tx.run(sql`select pg_sleep(25)`).catch((error) => (failure = error)),
        cancel.signal,
      );
      while (!(await sleeping()).length);
      cancel.abort();
      await reading.catch(() => undefined);
      expect([failure?.code, await sleeping(), await two()]).toEqual(['57014', [], { two: 2 }]);
    });
  }
});
