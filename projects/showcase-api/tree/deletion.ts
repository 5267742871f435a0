import { sql } from '../database/sql';
import { type Edit, RowConflict } from './edit';
import { gapBeside, positionsIn } from './positions';
import type { Delete, Undelete } from './protocol';
import { getRow, withDescendants } from './rows';

interface Deleted {
  deletedWith: number;
  parentId: number;
  position: string;
  version: number;
}

export async function deleteRow(
  edit: Edit,
  { key, version, descendantCount = Infinity }: Delete,
): Promise<void> {
  const id = edit.idOf(key);
  const gone = await findDeleted(edit, id);
  if (gone && edit.changes.some(({ type, row }) => type === 'deleted' && row.key === gone.deletedWith)) {
    return edit.checkVersion(id, gone.version, version);
  }

  const row = await edit.require(id, version);
  if (row.descendantCount > descendantCount) throw new RowConflict(id, 'descendantsAdded');
  await edit.tx.run(sql`
    with gone as (
      delete from node
      where id = any(array(select id from ${withDescendants(sql`select * from node where id = ${id}`)} n))
      returning *
    )
    insert into deleted_node (id, deleted_with, content) select id, ${id}::bigint, to_jsonb(gone) from gone`);
  await edit.count(row, -1);
  edit.record({ type: 'deleted', row });
}

export async function undeleteRow(edit: Edit, { key }: Undelete): Promise<void> {
  const id = edit.idOf(key);
  const gone = await findDeleted(edit, id);
  if (!gone) throw new RowConflict((await edit.require(id)).key, 'notDeleted');
  const blocker = gone.deletedWith === id ? await findDeleted(edit, gone.parentId) : gone;
  if (blocker) throw new RowConflict(blocker.deletedWith, 'deleted');

  const [usurper] = await edit.tx.rows<{ id: number }>(
    sql`select id from node where parent_id = ${gone.parentId} and position = ${gone.position}::numeric`,
  );
  const [position] = usurper
    ? positionsIn(await gapBeside(edit.tx, usurper.id, 'before'), 1)
    : [gone.position];
  await edit.tx.run(sql`
    update deleted_node set content = content || jsonb_build_object('position', ${position}::numeric)
    where id = ${id}`);
  await edit.tx.run(sql`
    with back as (delete from deleted_node where deleted_with = ${id} returning content)
    insert into node select stored.* from back, jsonb_populate_record(null::node, content) stored`);

  const row = await getRow(edit.tx, id);
  await edit.count(row, 1);
  edit.record({ type: 'undeleted', row });
}

async function findDeleted({ tx }: Edit, id: number): Promise<Deleted | undefined> {
  const [found] = await tx.rows<Deleted>(sql`
    select deleted_with as "deletedWith", n.parent_id as "parentId", n.position::text, n.version
    from deleted_node, jsonb_populate_record(null::node, content) n where deleted_node.id = ${id}`);
  return found;
}
