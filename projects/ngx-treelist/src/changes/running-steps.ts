import { signal } from '@angular/core';
import type { Change } from 'ngx-treelist/core';

/** What would be left undone if the page closed now. */
export interface StepRemainder<T> {
  readonly changes?: readonly Change<T>[];
  /** For changes that are still to be worked out: what to tell the user in their place. */
  readonly note?: string;
}

/** Tracks steps that submit their changes one at a time, as an undo does. Each list has one instance. */
export class RunningSteps<T> {
  private readonly steps = signal<readonly (() => StepRemainder<T>)[]>([]);

  /** It notifies when a step starts or ends. */
  remainders(): StepRemainder<T>[] {
    return this.steps().map((remainder) => remainder());
  }

  async during<R>(remainder: () => StepRemainder<T>, step: () => Promise<R>): Promise<R> {
    this.steps.update((steps) => [...steps, remainder]);
    try {
      return await step();
    } finally {
      this.steps.update((steps) => steps.filter((other) => other !== remainder));
    }
  }
}
