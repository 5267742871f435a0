import { effect, ErrorHandler, inject, Injectable, signal, untracked } from '@angular/core';
import { defer, EMPTY, Observable, retry, tap, timer } from 'rxjs';
import { HeldRows } from './held-rows';
import { LoadedRows } from './loaded-rows';
import { ServerReads } from './server-reads';
import { ServerSettings } from './server-settings';
import type { TreeListServerEvent } from './server-source';
import { ServerTotals } from './server-totals';

const REWATCH_MILLISECONDS = 5000;

/** Follows other people's changes. */
@Injectable()
export class ServerFeed<T> {
  private readonly reads = inject<ServerReads<T>>(ServerReads);
  private readonly totals = inject(ServerTotals);
  private readonly loaded = inject(LoadedRows);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly held = inject(HeldRows);

  readonly isDisconnected = signal(false);
  /** Why, if the source has said so. */
  readonly outage = signal<{ readonly reason?: string; retry?(): void } | null>(null);

  constructor() {
    const settings = inject<ServerSettings<T>>(ServerSettings);
    effect((onCleanup) => {
      const source = settings.source();
      this.isDisconnected.set(false);
      this.outage.set(null);
      const events = defer(() => source.watch?.() ?? EMPTY).pipe(
        retry({ delay: (error) => this.recover(error) }),
      );
      const watching = untracked(() => events.subscribe((event) => this.handleEvent(event)));
      onCleanup(() => watching.unsubscribe());
    });
  }

  /** Asks again for whatever could not be loaded. */
  retry(): void {
    this.reads.retry();
    this.totals.loader.retry();
  }

  /** A feed that ends with an error cannot say what it missed. */
  private recover(error: unknown): Observable<unknown> {
    this.errorHandler.handleError(error);
    this.isDisconnected.set(true);
    return timer(REWATCH_MILLISECONDS).pipe(
      tap(() => {
        this.isDisconnected.set(false);
        this.reads.refresh();
      }),
    );
  }

  private handleEvent(event: TreeListServerEvent<T>): void {
    if (event.type === 'changes') {
      this.held.follow(event.changes, this.loaded.cache());
      this.reads.apply(event.changes);
    } else if (event.type === 'reset') {
      this.reads.refresh();
    } else {
      this.isDisconnected.set(event.type === 'disconnected');
      this.outage.set(event);
      if (event.type === 'connected') this.retry();
    }
  }
}
