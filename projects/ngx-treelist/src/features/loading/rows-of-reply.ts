import { firstValueFrom, from, fromEvent, isObservable, Observable, takeUntil } from 'rxjs';
import { misuse } from '../../shared/input-checks';

/** What a loader gave, or no rows once `signal` aborts. If that is not rows, it rejects with `complaint`. */
export async function rowsOfReply<T>(
  reply: PromiseLike<readonly T[]> | Observable<readonly T[]> | readonly T[],
  signal: AbortSignal,
  complaint: string,
): Promise<readonly T[]> {
  const replies = isObservable(reply) ? reply : from(Promise.resolve(reply));
  const rows = await firstValueFrom(replies.pipe(takeUntil(fromEvent(signal, 'abort'))), {
    defaultValue: [],
  });
  if (Array.isArray(rows) && rows.every((row) => row && typeof row === 'object')) return rows;
  throw misuse(complaint);
}
