import { Injectable, signal } from '@angular/core';
import { map, Observable, timer } from 'rxjs';

/** The switches that make a pretend server or a permission check misbehave. */
@Injectable()
export class Simulation {
  readonly vetoes = signal(false);
  readonly delays = signal(false);
  readonly fails = signal(false);

  /** Answers as a server would. */
  reply<V>(answer: () => V): Observable<V> {
    return timer(this.delays() ? 1500 : 0).pipe(
      map(() => {
        if (this.fails()) throw new Error('The server is not available. Try again.');
        return answer();
      }),
    );
  }
}
