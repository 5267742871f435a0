import { firstAnswer, TreeListMaybeAsync } from '../../shared/first-answer';
import { usageError } from '../../shared/input-checks';

/** Resolves to a loader's rows, or to none once `signal` aborts. Any other reply rejects with `errorMessage`. */
export async function rowsOfReply<T>(
  reply: TreeListMaybeAsync<readonly T[]>,
  signal: AbortSignal,
  errorMessage: string,
): Promise<readonly T[]> {
  const rows = await firstAnswer(reply, signal, []);
  if (Array.isArray(rows) && rows.every((row) => row && typeof row === 'object')) return rows;
  throw usageError(errorMessage);
}
