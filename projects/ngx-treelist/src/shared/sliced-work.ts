import { DestroyRef, ErrorHandler, inject, NgZone, PendingTasks, signal } from '@angular/core';
import { LONG_LIST_ROWS, Steps } from 'ngx-treelist/core';

/** Short enough for the page to take input and paint in between. */
const SLICE_MS = 12;

/** Runs one job at a time, and pauses that of a long list for the browser. To be made in an injection context. */
export class SlicedWork<R> {
  private readonly zone = inject(NgZone);
  private readonly errors = inject(ErrorHandler);
  private readonly pendingTasks = inject(PendingTasks);
  private steps: Steps<R> | undefined;
  private endPause: (() => void) | undefined;

  /** Whether a job is paused. */
  readonly isBusy = signal(false);
  /** True for the code that a step calls. */
  isRunning = false;

  /** `onEnd` is given the result, or nothing if the job threw. */
  constructor(private readonly onEnd: (result?: R) => void) {
    inject(DestroyRef).onDestroy(() => this.endPause?.());
  }

  /** Drops the job before it, and runs the first slice at once. */
  start(steps: Steps<R>): void {
    this.steps = steps;
    // jsdom, where apps run their tests, may have no channels.
    this.runFor(typeof MessageChannel === 'undefined' ? Infinity : SLICE_MS);
  }

  finish(): void {
    this.runFor(Infinity);
  }

  private runFor(ms: number): void {
    const { steps, endPause } = this;
    if (!steps) return;
    const deadline = performance.now() + ms;
    let step: IteratorResult<number, R> | undefined;
    let isPaused = false;
    this.isRunning = true;
    try {
      while (!isPaused && !(step = steps.next()).done)
        isPaused = step.value >= LONG_LIST_ROWS && performance.now() > deadline;
    } finally {
      this.isRunning = false;
      this.isBusy.set(isPaused);
      this.endPause = isPaused ? this.pause() : (this.steps = undefined);
      endPause?.();
      if (!isPaused) this.onEnd(step?.done ? step.value : undefined);
    }
  }

  /** A timer would add 4 ms to each pause, and a second in a hidden tab. */
  private pause(): () => void {
    const endTask = this.pendingTasks.add();
    const { port1, port2 } = new MessageChannel();
    let isOver = false;
    this.zone.runOutsideAngular(() => {
      port1.addEventListener('message', () => {
        try {
          if (!isOver) this.runFor(SLICE_MS);
        } catch (error) {
          this.errors.handleError(error);
        }
      });
    });
    port1.start();
    port2.postMessage(0);
    return () => {
      isOver = true;
      port1.close();
      endTask();
    };
  }
}
