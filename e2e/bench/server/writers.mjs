import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { percentile, querySql } from './instance.mjs';

const CLIENTS = 50;
const ROUNDS = 10;
const COUNTERS = 10;

/**
 * Clients spread over several instances each add rows, sending every one twice as after a lost reply, and
 * raise shared counters, retrying on conflict. Then the table and the change feed must account for everything.
 */
export async function runWriters(instances, url) {
  const [first] = instances;
  const counters = Array.from({ length: COUNTERS }, () => ({
    type: 'create',
    parentKey: 'run',
    values: { name: 'Counter', population: 0 },
  }));
  const setUp = await first.send('POST', '/batch', {
    operations: [{ type: 'create', tempKey: 'run', values: { name: 'Writers' } }, ...counters],
  });
  const [parent, ...shared] = setUp.changes.map(({ row }) => row);
  const heard = listen(first, setUp.sequence, CLIENTS * ROUNDS * 2);
  const created = [];
  const times = [];
  let conflicts = 0;

  async function client(number) {
    const instance = (shift) => instances[(number + shift) % instances.length];
    for (let round = 0; round < ROUNDS; round++) {
      const create = [
        'POST',
        '/rows',
        { parentKey: parent.key, values: { name: `${number}.${round}` } },
        randomUUID(),
      ];
      const start = performance.now();
      const reply = await instance(0).send(...create);
      times.push(performance.now() - start);
      assert.deepEqual(await instance(1).send(...create), reply);
      created.push(reply.changes[0].row.key);

      let { row } = await instance(0).send('GET', `/rows/${shared[(number + round) % COUNTERS].key}`);
      while (row) {
        const raise = { version: row.version, values: { population: row.values.population + 1 } };
        row = await instance(0)
          .send('PATCH', `/rows/${row.key}`, raise)
          .then(
            () => undefined,
            (error) => {
              if (error.code !== 'conflict') throw error;
              conflicts++;
              return error.conflicts[0].current;
            },
          );
      }
    }
  }

  const start = performance.now();
  await Promise.all(Array.from({ length: CLIENTS }, (_, number) => client(number)));
  const seconds = (performance.now() - start) / 1000;

  const stored = await querySql(
    url,
    'select id::integer, population::integer from node where parent_id = $1',
    [parent.key],
  );
  assert.deepEqual(
    new Set(stored.map(({ id }) => id)),
    new Set([...created, ...shared.map(({ key }) => key)]),
  );
  assert.equal(new Set(created).size, CLIENTS * ROUNDS);
  assert.equal(
    stored.reduce((sum, { population }) => sum + population, 0),
    CLIENTS * ROUNDS,
  );
  const sequences = await heard;
  assert.deepEqual(
    sequences,
    sequences.map((_, i) => setUp.sequence + i + 1),
  );
  await first.send('DELETE', `/rows/${parent.key}?version=1`);

  console.log(
    `${CLIENTS} clients on ${instances.length} instances: ${sequences.length} commits, ${created.length} repeats and ` +
      `${conflicts} conflicts in ${seconds.toFixed(1)} s. None lost or doubled; the feed had all in order.\n` +
      `Adding a row meanwhile: median ${percentile(times, 0.5).toFixed(0)} ms, 95th percentile ${percentile(times, 0.95).toFixed(0)} ms.`,
  );
}

/** The sequence numbers of the next `count` commits. */
async function listen(instance, after, count) {
  const response = await fetch(`${instance.base}/changes?after=${after}`, {
    signal: AbortSignal.timeout(300_000),
  });
  const sequences = [];
  let rest = '';
  for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
    const events = (rest + text).split('\n\n');
    rest = events.pop();
    for (const event of events) {
      const id = /^event: commit\nid: (\d+)/.exec(event)?.[1];
      if (id) sequences.push(Number(id));
    }
    if (sequences.length >= count) return sequences;
  }
  throw new Error(`The feed ended after ${sequences.length} of ${count} commits.`);
}
