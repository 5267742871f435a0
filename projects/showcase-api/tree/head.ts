import type { Transaction } from '../database/database';
import { sql } from '../database/sql';

export const COMMIT_CHANNEL = 'tree_commit';

/** The number of the last commit that this transaction can see. */
export async function readHead(tx: Transaction): Promise<number> {
  return (await tx.one<{ sequence: number }>(sql`select sequence from head`)).sequence;
}

/**
 * Waits for the write lock, which every instance shares, and holds it until the transaction ends. Writes
 * taking turns is what rules out cycles, deadlocks, repeated retries and gaps in the change feed.
 */
export async function lockHead(tx: Transaction): Promise<number> {
  return (await tx.one<{ sequence: number }>(sql`select sequence from head for update`)).sequence;
}

/** Counts a commit. Every instance hears of it once the transaction has committed. */
export function advanceHead(tx: Transaction): Promise<void> {
  return tx.run(sql`update head set sequence = sequence + 1 returning pg_notify(${COMMIT_CHANNEL}, '')`);
}
