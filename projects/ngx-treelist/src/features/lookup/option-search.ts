import { signal } from '@angular/core';
import type { Choice } from 'ngx-treelist/core';
import type { LookupSource } from './lookup-source';

const TYPING_PAUSE_MS = 200;

/** Searches the options for the typed text. A new search aborts the previous one. */
export class OptionSearch<T> {
  readonly options = signal<readonly Choice[]>([]);
  readonly status = signal<'done' | 'searching' | 'failed'>('done');

  private running = new AbortController();
  private endPause = (): void => undefined;
  private result = Promise.resolve(true);

  /** `onFound` is called at once where the options need no server. */
  start(source: LookupSource<T>, text: string, item: T, onFound: () => void): void {
    this.stop();
    const { signal } = (this.running = new AbortController());
    const show = (options: readonly Choice[]): boolean => {
      if (signal.aborted) return false;
      this.options.set(options);
      this.status.set('done');
      onFound();
      return true;
    };
    if (!source.isRemote()) return void show(source.matching(text, item));

    this.status.set('searching');
    this.result = new Promise<void>((resolve) => {
      this.endPause = resolve;
      setTimeout(resolve, text ? TYPING_PAUSE_MS : 0);
    })
      .then(() => (signal.aborted ? [] : source.search(text, item, signal)))
      .then(show, () => {
        if (signal.aborted) return false;
        this.options.set([]);
        this.status.set('failed');
        return false;
      });
  }

  /** Skips the typing pause, and resolves to whether the search succeeded. */
  searchNow(): Promise<boolean> {
    this.endPause();
    return this.result;
  }

  stop(): void {
    this.running.abort();
    this.status.set('done');
  }
}
