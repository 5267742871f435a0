import { DestroyRef, inject, Injectable, NgZone, PendingTasks, signal } from '@angular/core';

/** Options to cancel an export, and to follow its progress. */
export interface JobOptions {
  /** Cancels the work when it is aborted. */
  readonly signal?: AbortSignal;
  /** Called from time to time with the share of the work that is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

/** Work that ends sooner shows no progress, which would only flash. */
const PROGRESS_DELAY_MS = 250;

/** Runs one piece of long work at a time: a new one cancels the one before. */
@Injectable()
export class Job {
  private readonly zone = inject(NgZone);
  private readonly tasks = inject(PendingTasks);
  private current: AbortController | undefined;

  /** From 0 to 1, or null while there is nothing to show. */
  readonly progress = signal<number | null>(null);

  constructor() {
    inject(DestroyRef).onDestroy(() => this.cancel());
  }

  async run<R>(work: (options: Required<JobOptions>) => Promise<R>, outer: JobOptions = {}): Promise<R> {
    this.current?.abort();
    const controller = (this.current = new AbortController());
    const { signal } = controller;
    const forwardAbort = (): void => controller.abort(outer.signal!.reason);
    if (outer.signal?.aborted) forwardAbort();
    outer.signal?.addEventListener('abort', forwardAbort);
    const start = performance.now();
    const onProgress = (fraction: number): void => {
      if (signal.aborted) return;
      outer.onProgress?.(fraction);
      if (performance.now() - start > PROGRESS_DELAY_MS) this.progress.set(Math.round(fraction * 100) / 100);
    };
    const done = this.tasks.add();
    try {
      // Inside the zone, each slice of the work would start a change detection.
      const result = await this.zone.runOutsideAngular(() => work({ signal, onProgress }));
      signal.throwIfAborted();
      return result;
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    } finally {
      outer.signal?.removeEventListener('abort', forwardAbort);
      if (this.current === controller) this.progress.set(null);
      done();
    }
  }

  cancel(): void {
    this.current?.abort();
    this.progress.set(null);
  }
}

/** Reports a stage's progress as a part of the whole. */
export function stage(options: Required<JobOptions>, from: number, to: number): Required<JobOptions> {
  return { ...options, onProgress: (fraction) => options.onProgress(from + (to - from) * fraction) };
}

/** Stops waiting for `work` when the signal is aborted. The work itself cannot be stopped. */
export function untilAborted<R>(work: Promise<R>, signal: AbortSignal | undefined): Promise<R> {
  return new Promise((resolve, reject) => {
    signal?.addEventListener('abort', () => reject(signal.reason));
    work.then(resolve, reject);
  });
}

export function isCancellation(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'AbortError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
