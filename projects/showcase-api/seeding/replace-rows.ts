import type { Transaction } from '../database/database';
import { join, sql, trusted } from '../database/sql';
import { fields, sqlTypeOf } from '../tree/fields';
import { advanceHead } from '../tree/head';
import type { SeedSource } from './sources';

const CHUNK = 20_000;

/** Replaces the whole tree. The caller holds the write lock. Clients of the change feed get a `reset`. */
export async function replaceRows(
  tx: Transaction,
  source: SeedSource,
  report: (progress: string) => void = () => undefined,
): Promise<void> {
  // Building an index once is many times faster than updating it for each row.
  const indexes = await tx.rows<{ name: string; definition: string }>(sql`
    select indexrelid::regclass::text as name, pg_get_indexdef(indexrelid) as definition
    from pg_index where indrelid = 'node'::regclass and not indisprimary`);
  await tx.script(`
    set local statement_timeout = 0;
    set local maintenance_work_mem = '256MB';
    truncate node, deleted_node, commit_log;
    alter table node drop constraint node_parent;
    drop index ${indexes.map((index) => index.name).join(', ')}`);

  await insertRows(tx, source, report);

  for (const [i, { definition }] of indexes.entries()) {
    report(`Building index ${i + 1} of ${indexes.length}`);
    await tx.script(definition);
  }
  report('Checking the hierarchy');
  await tx.script(`
    alter table node add constraint node_parent foreign key (parent_id) references node;
    alter table node alter column id restart with ${source.count + 1};
    analyze node`);
  await advanceHead(tx);
}

async function insertRows(
  tx: Transaction,
  source: SeedSource,
  report: (progress: string) => void,
): Promise<void> {
  const { count } = source;
  const children = new Uint32Array(count + 1);
  const descendants = new Uint32Array(count + 1);
  for (let id = count; id > 0; id--) {
    const parent = source.parentOf(id);
    children[parent]++;
    descendants[parent] += descendants[id] + 1;
  }
  await tx.run(sql`
    insert into node (id, position, name, child_count, descendant_count)
    values (0, 0, '', ${children[0]}, ${descendants[0]})`);

  const columns = join(fields.map((field) => trusted(field.column)));
  for (let done = 0; done < count;) {
    const ids = Array.from({ length: Math.min(CHUNK, count - done) }, (_, i) => done + i + 1);
    const values = ids.map((id) => source.valuesOf(id));
    const arrays = [
      sql`${ids}::bigint[]`,
      sql`${ids.map((id) => source.parentOf(id))}::bigint[]`,
      sql`${ids.map((id) => children[id])}::integer[]`,
      sql`${ids.map((id) => descendants[id])}::integer[]`,
      ...fields.map((field) => sql`${values.map((row) => row[field.name] ?? null)}::${sqlTypeOf(field)}[]`),
    ];
    await tx.run(sql`
      insert into node (position, id, parent_id, child_count, descendant_count, ${columns})
      select id, * from unnest(${join(arrays)}) as chunk (id)`);
    done += ids.length;
    report(`${done.toLocaleString('en')} of ${count.toLocaleString('en')} rows`);
  }
}
