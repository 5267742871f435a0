import type { RowKey } from 'ngx-treelist/core';
import { EMPTY, Observable, ReplaySubject } from 'rxjs';

/** Lets each row's writes run one after another. A list orders its own, but an app may dispatch requests too. */
export class RowQueues {
  private readonly last = new Map<RowKey, ReplaySubject<never>>();

  /** Queues a write. `turn` completes when the earlier writes to the row have called `leave`. */
  join(key: RowKey): { turn: Observable<never>; leave(): void } {
    const turn = this.last.get(key) ?? EMPTY;
    const done = new ReplaySubject<never>();
    this.last.set(key, done);
    const complete = (): void => {
      if (this.last.get(key) === done) this.last.delete(key);
      done.complete();
    };
    // A vetoed write leaves early, but must not let the next one overtake those before it.
    return { turn, leave: () => void turn.subscribe({ complete }) };
  }
}
