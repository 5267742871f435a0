import { computed, DestroyRef, effect, inject, Injectable, signal, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { applyServerChange, BlockLoader, RowCache, RowKey, ServerChange } from 'ngx-treelist/core';
import { Notices } from '../../shared/notices';
import { listMessages } from '../../shared/texts/list-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Viewport } from '../../viewport/viewport';
import { fetchBlocks, Fetched, fetchFirst, fetchPath, ReadContext } from './fetch-rows';
import { HeldRows } from './held-rows';
import { LoadedRows } from './loaded-rows';
import { ScrollAnchor } from './scroll-anchor';
import { isFiltered, ServerSettings } from './server-settings';
import type { TreeListServerQuery } from './server-source';

/** What happened while a read was under way, which its reply may or may not include. */
interface MissedChanges<T> {
  /** Every change is kept, since a row's later change does not name the sibling lists that its earlier ones shifted. */
  readonly changes: ServerChange<T>[];
  wasReset: boolean;
}

type Failure = { readonly error: unknown } | null;

/** Reads rows into the cache, so that no reply, however late, undoes what is known to be newer. */
@Injectable()
export class ServerReads<T> {
  private readonly settings = inject<ServerSettings<T>>(ServerSettings);
  private readonly loaded = inject<LoadedRows<T>>(LoadedRows);
  private readonly held = inject(HeldRows);
  private readonly viewport = inject(Viewport);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(listMessages);
  private readonly pendingReads = new Set<MissedChanges<T>>();
  private readonly openingFailure = signal<Failure>(null);
  private readonly blockFailure = signal<Failure>(null);
  private lifetime = new AbortController();
  private context!: ReadContext<T>;
  private opened = Promise.resolve();

  /** True until the first reply to a query. */
  readonly isOpening = signal(true);
  readonly isOpen = computed(() => !this.isOpening() && !this.openingFailure());
  readonly failure = computed(() => this.openingFailure() ?? this.blockFailure());
  /** Goes up whenever the server's rows may have changed. */
  readonly revision = signal(0);
  readonly loader = new BlockLoader({
    needsLoading: (block) => untracked(this.loaded.cache).needsLoading(block),
    load: (blocks, abort) =>
      this.read({ ...this.context, abort }, (context) =>
        fetchBlocks(context, blocks, untracked(this.loaded.cache)),
      ),
    report: (failure) => this.blockFailure.set(failure),
  });

  constructor() {
    effect(() => this.followQuery());
    const anchor = inject(ScrollAnchor);
    anchor.lost.pipe(takeUntilDestroyed()).subscribe(async (key) => {
      const top = this.viewport.top();
      const isFound = await this.locate(key).catch(() => false);
      if (isFound && this.viewport.top() === top) anchor.showFirst(key);
    });
    inject(DestroyRef).onDestroy(() => this.stop());
  }

  /** Applies changes that the server has made. `also` runs in the same update of the cache. */
  apply(changes: readonly ServerChange<T>[], also?: (cache: RowCache<T>) => void): void {
    for (const missed of this.pendingReads) {
      for (const change of changes) missed.changes.push(change);
    }
    this.revise((cache) => {
      replay(cache, changes, this.loaded.query());
      also?.(cache);
    });
  }

  refresh(): void {
    this.held.release();
    for (const missed of this.pendingReads) missed.wasReset = true;
    this.revise((cache) => cache.markAllStale());
  }

  retry(): void {
    if (this.openingFailure() && !this.isOpening()) this.open();
    else this.loader.retry();
  }

  /** Loads a row and its ancestors into their places, and resolves to whether the query shows it. */
  async locate(key: RowKey): Promise<boolean> {
    for (;;) {
      // A query that was set just now has yet to reach the effect.
      this.followQuery();
      const { context } = this;
      await this.opened;
      try {
        if (this.isOpen() && context.source.locate && !this.loaded.cache().get(key))
          await this.read(context, () => fetchPath(context, key));
      } catch (error) {
        if (!context.abort.aborted) throw error;
      }
      if (context === this.context) return !!this.loaded.cache().get(key);
    }
  }

  private followQuery(): void {
    const [source, query] = [this.settings.source(), this.settings.query()];
    if (source !== this.context?.source || query !== this.context.query) untracked(() => this.open());
  }

  private open(): void {
    this.stop();
    const isOtherSource = !!this.context && this.context.source !== this.settings.source();
    if (isOtherSource) this.loaded.clear();
    this.lifetime = new AbortController();
    this.context = {
      source: this.settings.source(),
      query: this.settings.query(),
      abort: this.lifetime.signal,
    };
    this.isOpening.set(true);
    this.opened = this.readFirst(this.context);
  }

  private async readFirst(context: ReadContext<T>): Promise<void> {
    const show = (fetched: Fetched<T>, failure: Failure = null): void => {
      const previous = this.loaded.query();
      this.loaded.replace(context.query, fetched.store);
      this.isOpening.set(false);
      this.openingFailure.set(failure);
      if (previous) this.viewport.scrollTo(0);
      const { matches, filterCleared } = this.messages();
      if (fetched.matchCount !== undefined) this.notices.announce(matches(fetched.matchCount));
      else if (previous && isFiltered(previous) && !isFiltered(context.query))
        this.notices.announce(filterCleared);
    };
    try {
      await this.read(context, () => fetchFirst(context, this.settings.blockSize()), show);
    } catch (error) {
      // The previous query's rows must not be shown as this query's result.
      if (!context.abort.aborted) show({ store: () => undefined }, { error });
    }
  }

  private async read(
    context: ReadContext<T>,
    fetch: (context: ReadContext<T>) => Promise<Fetched<T>>,
    show = ({ store }: Fetched<T>): void => this.loaded.change(store),
  ): Promise<void> {
    const missed: MissedChanges<T> = { changes: [], wasReset: false };
    this.pendingReads.add(missed);
    try {
      const fetched = await fetch(context);
      context.abort.throwIfAborted();
      const store = (cache: RowCache<T>): void => {
        fetched.store(cache);
        replay(cache, missed.changes, context.query);
        if (missed.wasReset) cache.markAllStale();
      };
      show({ ...fetched, store });
    } finally {
      this.pendingReads.delete(missed);
    }
  }

  private revise(change: (cache: RowCache<T>) => void): void {
    this.loader.pause();
    this.loaded.change(change);
    this.retry();
    this.revision.update((revision) => revision + 1);
  }

  private stop(): void {
    this.lifetime.abort();
    this.loader.stop();
  }
}

function replay<T>(
  cache: RowCache<T>,
  changes: Iterable<ServerChange<T>>,
  query: TreeListServerQuery | null,
): void {
  const reach = { isSorted: !!query?.sort.length, isFiltered: !!query && isFiltered(query) };
  for (const change of changes) applyServerChange(cache, change, reach);
}
