import { createHash } from 'node:crypto';
import type { Database, Transaction } from '../database/database';
import { sql } from '../database/sql';
import { Problem } from '../http/problem';
import { deleteRow, undeleteRow } from './deletion';
import { Edit, RowConflict } from './edit';
import { advanceHead, lockHead } from './head';
import { moveRows } from './move';
import type { Commit, Conflict, Operation } from './protocol';
import { findRow } from './rows';
import { createRow, updateRow } from './save';
import { validate } from './validation';

/** How long a write can be repeated or caught up on, and a delete undone, at the least. */
const RETENTION = '30 days';
const COMMITS_BETWEEN_PURGES = 100;

const conflictMessages: Record<Conflict['reason'], string> = {
  changed: 'Somebody else has changed this row.',
  deleted: 'A row that this change needs has been deleted.',
  descendantsAdded: 'Somebody else has added rows below this one.',
  notDeleted: 'This row is not deleted.',
};

class Conflicts extends Error {
  constructor(readonly list: Conflict[]) {
    super(conflictMessages[list[0].reason]);
  }
}

/** The one way in for every write: all of it is stored with its log entry, or none. */
export async function commit(
  database: Database,
  idempotencyKey: string,
  operations: Operation[],
): Promise<Commit> {
  validate(operations);
  try {
    return await database.write((tx) => commitOnce(tx, idempotencyKey, operations));
  } catch (error) {
    throw error instanceof Conflicts ? await describe(database, error) : error;
  }
}

async function commitOnce(tx: Transaction, idempotencyKey: string, operations: Operation[]): Promise<Commit> {
  const hash = createHash('sha256').update(JSON.stringify(operations, sortKeys)).digest('base64');
  const sequence = (await lockHead(tx)) + 1;
  const [earlier] = await tx.rows<{ hash: string; body: Commit }>(
    sql`select request_hash as hash, body from commit_log where idempotency_key = ${idempotencyKey}`,
  );
  if (earlier?.hash === hash) return earlier.body;
  if (earlier)
    throw new Problem('idempotencyKeyReused', 'This Idempotency-Key was used for a different write.');

  const { changes, ancestors } = await applyAll(tx, operations);
  const body: Commit = { sequence, idempotencyKey, changes, ancestors: [...ancestors.values()] };
  await tx.run(sql`
    insert into commit_log (sequence, idempotency_key, request_hash, body)
    values (${sequence}, ${idempotencyKey}, ${hash}, ${JSON.stringify(body)}::text::json)`);
  if (sequence % COMMITS_BETWEEN_PURGES === 0) await purge(tx);
  await advanceHead(tx);
  return body;
}

async function applyAll(tx: Transaction, operations: Operation[]): Promise<Edit> {
  const edit = new Edit(tx);
  const conflicts: Conflict[] = [];
  for (const [index, operation] of operations.entries()) {
    edit.operation = index;
    try {
      await apply(edit, operation);
    } catch (error) {
      if (error instanceof RowConflict)
        conflicts.push({ operation: index, key: error.key, reason: error.reason });
      // After a conflict, a refusal may only follow from the operation that was left out.
      else if (!(error instanceof Problem && conflicts.length)) throw error;
    }
  }
  if (conflicts.length) throw new Conflicts(conflicts);
  return edit;
}

function apply(edit: Edit, operation: Operation): Promise<void> {
  switch (operation.type) {
    case 'create':
      return createRow(edit, operation);
    case 'update':
      return updateRow(edit, operation);
    case 'delete':
      return deleteRow(edit, operation);
    case 'undelete':
      return undeleteRow(edit, operation);
    case 'move':
      return moveRows(edit, operation);
  }
}

/** Runs after the rollback, so that the rows show nothing of the refused write. */
function describe(database: Database, { message, list }: Conflicts): Promise<Problem> {
  return database.read(async (tx) => {
    const conflicts = [];
    for (const conflict of list)
      conflicts.push({ ...conflict, current: (await findRow(tx, conflict.key)) ?? null });
    return new Problem('conflict', message, { conflicts });
  });
}

async function purge(tx: Transaction): Promise<void> {
  await tx.run(sql`delete from commit_log where committed_at < now() - ${RETENTION}::interval`);
  await tx.run(sql`delete from deleted_node where deleted_at < now() - ${RETENTION}::interval`);
}

/** A retry is the same write even if its properties come in another order. */
function sortKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}
