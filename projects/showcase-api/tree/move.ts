import { sql } from '../database/sql';
import { Problem } from '../http/problem';
import type { Edit } from './edit';
import { type Gap, gapAtEdge, gapBeside, positionsIn } from './positions';
import type { Move, Row } from './protocol';
import { lineage, rowJson, TOP } from './rows';

export async function moveRows(edit: Edit, { keys, versions, targetKey, position }: Move): Promise<void> {
  if (versions && versions.length !== keys.length) {
    throw new Problem('badRequest', 'A move needs one version for each key, or none.');
  }
  const named = new Map<number, Row>();
  for (const [i, key] of keys.entries()) {
    const row = await edit.require(edit.idOf(key), versions?.[i]);
    named.set(row.key, row);
  }
  const isWithinNamed = async (id: number): Promise<boolean> => {
    const line = await edit.tx.rows<{ id: number }>(sql`select id from ${lineage(id)} n`);
    return line.some((ancestor) => named.has(ancestor.id));
  };

  const target = await edit.require(edit.idOf(targetKey));
  // Checked under the write lock, so an opposite move is either seen here or sees this one.
  if (await isWithinNamed(target.key)) {
    throw new Problem('cycle', 'A row cannot be moved to itself or to one of its descendants.');
  }

  const moving: Row[] = [];
  for (const row of named.values()) {
    if (!(await isWithinNamed(row.parentKey ?? TOP))) moving.push(row);
  }

  const { parentId, gap } = await destination(edit, target, position);
  const positions = positionsIn(gap, moving.length);
  for (const [i, before] of moving.entries()) {
    const { row } = await edit.tx.one<{ row: Row }>(sql`
      update node n set parent_id = ${parentId}, position = ${positions[i]}::numeric, version = version + 1
      where id = ${before.key} returning ${rowJson} as row`);
    if (row.parentKey !== before.parentKey) {
      await edit.count(before, -1);
      await edit.count(row, 1);
    }
    edit.record({ type: 'moved', row, previousParentKey: before.parentKey });
  }
}

async function destination(
  { tx }: Edit,
  target: Row,
  position: Move['position'],
): Promise<{ parentId: number; gap: Gap }> {
  if (position === 'into' || target.key === TOP) {
    return {
      parentId: target.key,
      gap: await gapAtEdge(tx, target.key, position === 'before' ? 'first' : 'last'),
    };
  }
  return { parentId: target.parentKey ?? TOP, gap: await gapBeside(tx, target.key, position) };
}
