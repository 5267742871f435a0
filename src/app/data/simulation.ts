import { Injectable, signal } from '@angular/core';
import { map, Observable, timer } from 'rxjs';

/** The switches that make a pretend server or a permission check misbehave. */
@Injectable()
export class Simulation {
  readonly vetoes = signal(false);
  readonly delays = signal(false);
  readonly fails = signal(false);
  /** Fails every third request. */
  readonly isFlaky = signal(false);
  private requestCount = 0;

  /** Answers as a server would. */
  reply<V>(answer: () => V): Observable<V> {
    return timer(this.delays() ? 1500 : 0).pipe(
      map(() => {
        const isUnlucky = this.isFlaky() && ++this.requestCount % 3 === 0;
        if (this.fails() || isUnlucky) throw new Error('The server is not available. Try again.');
        return answer();
      }),
    );
  }
}
