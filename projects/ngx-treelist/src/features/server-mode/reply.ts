import { firstValueFrom, fromEvent, isObservable, takeUntil } from 'rxjs';
import type { TreeListMaybeAsync } from '../../shared/first-answer';

/** A source's reply as a promise. After an abort it never gives a value, whatever the source does. */
export async function replyOf<V>(reply: TreeListMaybeAsync<V>, abort?: AbortSignal): Promise<V> {
  const value = await (isObservable(reply)
    ? firstValueFrom(abort ? reply.pipe(takeUntil(fromEvent(abort, 'abort'))) : reply)
    : reply);
  abort?.throwIfAborted();
  return value;
}
