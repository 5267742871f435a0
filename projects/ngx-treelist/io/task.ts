/** Options to cancel an import or export, and to follow its progress. */
export interface TaskOptions {
  /** Stops the work; the promise rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called from time to time with the share of the work that is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

const SLICE_MS = 12;
const STEPS_PER_CLOCK_CHECK = 64;

/** Cuts long work into slices, between which the page runs, progress shows and a cancel takes effect. */
export class Task {
  private sliceEnd = performance.now() + SLICE_MS;
  private from = 0;
  private to = 1;
  private reported = 0;

  constructor(private readonly options: TaskOptions) {
    options.signal?.throwIfAborted();
  }

  /** Starts a stage, during which the overall progress goes from `from` to `to`. */
  stage(from: number, to: number): void {
    this.from = from;
    this.to = to;
  }

  /**
   * If the current slice of time is used up, reports progress and lets the page run. Throws if cancelled
   * meanwhile.
   */
  async pause(fractionOfStage = 0): Promise<void> {
    if (performance.now() < this.sliceEnd) return;
    this.reported = Math.max(this.reported, this.from + (this.to - this.from) * fractionOfStage);
    this.options.onProgress?.(this.reported);
    await yieldToEventLoop();
    this.options.signal?.throwIfAborted();
    this.sliceEnd = performance.now() + SLICE_MS;
  }

  /** Calls `step` for each index below `count`, with pauses, until it returns false. */
  async each(count: number, step: (index: number) => unknown): Promise<void> {
    for (let index = 0; index < count; index++) {
      if (step(index) === false) return;
      if (index % STEPS_PER_CLOCK_CHECK === 0 && performance.now() >= this.sliceEnd) {
        await this.pause(index / count);
      }
    }
  }

  /** Reports that the work is complete and returns `result`, or throws if it was cancelled. */
  finish<T>(result: T): T {
    this.options.signal?.throwIfAborted();
    this.options.onProgress?.(1);
    return result;
  }
}

/** This avoids `setTimeout`, which browsers slow to one call a second in a background tab. */
function yieldToEventLoop(): Promise<void> {
  const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => unknown };
  return new Promise((resolve) => {
    if (setImmediate) return void setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
