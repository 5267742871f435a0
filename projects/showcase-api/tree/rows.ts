import type { Transaction } from '../database/database';
import { join, type Sql, sql, trusted } from '../database/sql';
import { Problem } from '../http/problem';
import { columnOf, fields } from './fields';
import type { Key, Row } from './protocol';

/** The id of the hidden row above the roots. Clients know it as `null`. */
export const TOP = 0;

/** Row `n` as the protocol shows it. Built by the database, so both drivers give the same types. */
export const rowJson = sql`json_build_object(
  'key', n.id, 'parentKey', nullif(n.parent_id, 0), 'version', n.version,
  'childCount', n.child_count, 'descendantCount', n.descendant_count,
  'values', json_build_object(${join(fields.map((field) => sql`${trusted(`'${field.name}'`)}, ${columnOf(field)}`))}))`;

export function idOf(key: Key | null): number {
  if (key === null) return TOP;
  if (!/^[1-9]\d{0,14}$/.test(String(key))) throw noSuchRow(key);
  return Number(key);
}

export function noSuchRow(key: Key): Problem {
  return new Problem('notFound', `There is no row with the key ${key}.`);
}

export async function findRow(tx: Transaction, id: number): Promise<Row | undefined> {
  const [found] = await tx.rows<{ row: Row }>(sql`select ${rowJson} as row from node n where n.id = ${id}`);
  return found?.row;
}

export async function getRow(tx: Transaction, id: number): Promise<Row> {
  const row = await findRow(tx, id);
  if (!row) throw noSuchRow(id);
  return row;
}

// In the two walks below, `offset 0` makes each step an index look-up. Left to itself the planner, which
// cannot know how far a walk goes, may read the whole table once for each level.

/** A subquery of a row and its ancestors up to `TOP`, with `height` 0 for the row itself. */
export function lineage(id: number): Sql {
  return sql`(
    with recursive up as (
      select *, 0 as height from node where id = ${id}
      union all
      select parent.*, up.height + 1
      from up, lateral (select * from node where id = up.parent_id offset 0) parent
    ) select * from up)`;
}

/** A subquery of all rows below one. */
export function descendants(id: number): Sql {
  if (id === TOP) return sql`(select * from node where id <> 0)`;
  return withDescendants(sql`select * from node where parent_id = ${id}`);
}

/** A subquery of the rows that `start` selects and all below them, each once. */
export function withDescendants(start: Sql): Sql {
  return sql`(
    with recursive down as (
      ${start}
      union
      select child.*
      from down, lateral (select * from node where parent_id = down.id offset 0) child
      where down.child_count > 0
    ) select * from down)`;
}
