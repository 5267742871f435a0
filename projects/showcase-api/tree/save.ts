import { join, type Sql, sql, trusted } from '../database/sql';
import type { Edit } from './edit';
import { fieldNamed, sqlTypeOf } from './fields';
import { gapAtEdge, positionsIn } from './positions';
import type { Create, Row, Update } from './protocol';
import { rowJson } from './rows';
import { isBlank } from './validation';

export async function createRow(edit: Edit, operation: Create): Promise<void> {
  const { tempKey, parentKey = null, position: edge = 'last' } = operation;
  const parentId = edit.idOf(parentKey);
  await edit.require(parentId);
  const [position] = positionsIn(await gapAtEdge(edit.tx, parentId, edge), 1);
  const cells = [
    { column: sql`parent_id`, value: parentId },
    { column: sql`position`, value: position },
    ...cellsOf(operation.values),
  ];
  const { row } = await edit.tx.one<{ row: Row }>(sql`
    insert into node as n (${join(cells.map(({ column }) => column))})
    values (${join(cells.map(({ value }) => value))})
    returning ${rowJson} as row`);
  if (tempKey !== undefined) edit.nameNewRow(tempKey, row.key);
  await edit.count(row, 1);
  edit.record({ type: 'created', row, tempKey });
}

export async function updateRow(edit: Edit, { key, version, values }: Update): Promise<void> {
  const id = edit.idOf(key);
  await edit.require(id, version);
  const assignments = cellsOf(values).map(({ column, value }) => sql`${column} = ${value}`);
  const { row } = await edit.tx.one<{ row: Row }>(sql`
    update node n set ${join([...assignments, sql`version = version + 1`])} where id = ${id}
    returning ${rowJson} as row`);
  edit.record({ type: 'updated', row, fields: Object.keys(values) });
}

function cellsOf(values: Record<string, unknown>): { column: Sql; value: Sql }[] {
  return Object.entries(values).map(([name, value]) => {
    const field = fieldNamed(name);
    return {
      column: trusted(field.column),
      value: sql`${isBlank(value) ? null : value}::${sqlTypeOf(field)}`,
    };
  });
}
