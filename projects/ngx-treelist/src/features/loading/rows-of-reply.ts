import { firstAnswer, TreeListMaybeAsync } from '../../shared/first-answer';
import { usageError } from '../../shared/input-checks';

/** What a loader gave, or no rows once `signal` aborts. If that is not rows, it rejects with `complaint`. */
export async function rowsOfReply<T>(
  reply: TreeListMaybeAsync<readonly T[]>,
  signal: AbortSignal,
  complaint: string,
): Promise<readonly T[]> {
  const rows = await firstAnswer(reply, signal, []);
  if (Array.isArray(rows) && rows.every((row) => row && typeof row === 'object')) return rows;
  throw usageError(complaint);
}
