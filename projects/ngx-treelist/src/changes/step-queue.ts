import { inject, Injectable, signal } from '@angular/core';
import { Extensions } from '../model/extensions';
import { Rows } from '../model/rows';

/** Lets steps of several changes, such as a paste or an undo, run one after another. */
@Injectable()
export class StepQueue {
  private readonly rows = inject(Rows);
  private readonly count = signal(0);
  private last: Promise<unknown> = Promise.resolve();

  constructor() {
    inject(Extensions).unsaved.add(() => this.isBusy());
  }

  isBusy(): boolean {
    return this.count() > 0;
  }

  run<R>(step: () => Promise<R>): Promise<R> {
    this.count.update((count) => count + 1);
    const turn = this.last
      .then(() => this.rows.output.coalesce(step))
      .finally(() => this.count.update((count) => count - 1));
    this.last = turn.catch(() => undefined);
    return turn;
  }
}
