import { firstValueFrom, isObservable, Observable } from 'rxjs';
import type { TreeListCancellable } from '../model/command-event';
import { usageError } from '../shared/input-checks';
import type { Refusal } from './refusal';

/** Collects what the handlers of one event decide. */
export class Decision {
  refusal: Refusal | null = null;
  readonly work: Promise<unknown>[] = [];
  isClosed = false;

  /** Adds `cancel` and `waitUntil` to the details. They are bound, so a handler can pass them around. */
  eventFor<D extends object>(details: D): D & TreeListCancellable {
    const checkOpen = (method: string): void => {
      if (this.isClosed && !this.refusal) {
        throw usageError(
          `${method}() came after the command went ahead. Pass the async work to waitUntil() before the first await.`,
        );
      }
    };
    const event = {
      ...details,
      cancel: (message?: string): void => {
        checkOpen('cancel');
        this.refusal ??= { message, isVeto: true };
      },
      waitUntil: (work: PromiseLike<unknown> | Observable<unknown>): void => {
        checkOpen('waitUntil');
        const promise = isObservable(work)
          ? firstValueFrom(work, { defaultValue: undefined })
          : Promise.resolve(work);
        // It is awaited later, or never if the event is cancelled first.
        promise.catch(() => undefined);
        this.work.push(promise);
      },
    };
    return Object.defineProperty(event, 'isCancelled', { enumerable: true, get: () => !!this.refusal }) as D &
      TreeListCancellable;
  }
}
