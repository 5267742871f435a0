import { computed, DestroyRef, effect, inject, Injectable, signal, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { applyServerChange, BlockLoader, RowCache, RowKey, ServerChange } from 'ngx-treelist/core';
import { Notices } from '../../shared/notices';
import { listMessages } from '../../shared/texts/list-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Viewport } from '../../viewport/viewport';
import { fetchBlocks, Fetched, fetchFirst, fetchPath, Reading } from './fetch-rows';
import { HeldRows } from './held-rows';
import { LoadedRows } from './loaded-rows';
import { ScrollAnchor } from './scroll-anchor';
import { isFiltered, ServerSettings } from './server-settings';
import type { TreeListServerQuery } from './server-source';

/** What happened while a read was under way, which its reply may or may not include. */
interface Missed<T> {
  /** All of them: a row's later change does not name the groups that its earlier ones shifted. */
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
  private readonly underWay = new Set<Missed<T>>();
  private readonly openingFailure = signal<Failure>(null);
  private readonly blockFailure = signal<Failure>(null);
  private lifetime = new AbortController();
  private reading!: Reading<T>;
  private opened = Promise.resolve();

  /** Until the first reply to a query. */
  readonly isOpening = signal(true);
  readonly isOpen = computed(() => !this.isOpening() && !this.openingFailure());
  readonly failure = computed(() => this.openingFailure() ?? this.blockFailure());
  /** Goes up whenever the server's rows may have changed. */
  readonly revision = signal(0);
  readonly loader = new BlockLoader({
    needsLoading: (block) => untracked(this.loaded.cache).needsLoading(block),
    load: (blocks, abort) =>
      this.read({ ...this.reading, abort }, (reading) =>
        fetchBlocks(reading, blocks, untracked(this.loaded.cache)),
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

  /** Takes in changes that the server has made. `also` runs as part of the same step. */
  apply(changes: readonly ServerChange<T>[], also?: (cache: RowCache<T>) => void): void {
    for (const missed of this.underWay) {
      for (const change of changes) missed.changes.push(change);
    }
    this.revise((cache) => {
      replay(cache, changes, this.loaded.query());
      also?.(cache);
    });
  }

  refresh(): void {
    this.held.release();
    for (const missed of this.underWay) missed.wasReset = true;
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
      const { reading } = this;
      await this.opened;
      try {
        if (this.isOpen() && reading.source.locate && !this.loaded.cache().get(key))
          await this.read(reading, () => fetchPath(reading, key));
      } catch (error) {
        if (!reading.abort.aborted) throw error;
      }
      if (reading === this.reading) return !!this.loaded.cache().get(key);
    }
  }

  private followQuery(): void {
    const [source, query] = [this.settings.source(), this.settings.query()];
    if (source !== this.reading?.source || query !== this.reading.query) untracked(() => this.open());
  }

  private open(): void {
    this.stop();
    const isOtherSource = !!this.reading && this.reading.source !== this.settings.source();
    if (isOtherSource) this.loaded.clear();
    this.lifetime = new AbortController();
    this.reading = {
      source: this.settings.source(),
      query: this.settings.query(),
      abort: this.lifetime.signal,
    };
    this.isOpening.set(true);
    this.opened = this.readFirst(this.reading);
  }

  private async readFirst(reading: Reading<T>): Promise<void> {
    const show = (fetched: Fetched<T>, failure: Failure = null): void => {
      const previous = this.loaded.query();
      this.loaded.replace(reading.query, fetched.store);
      this.isOpening.set(false);
      this.openingFailure.set(failure);
      if (previous) this.viewport.scrollTo(0);
      const { matches, filterCleared } = this.messages();
      if (fetched.matchCount !== undefined) this.notices.announce(matches(fetched.matchCount));
      else if (previous && isFiltered(previous) && !isFiltered(reading.query))
        this.notices.announce(filterCleared);
    };
    try {
      await this.read(reading, () => fetchFirst(reading, this.settings.blockSize()), show);
    } catch (error) {
      // The rows of the last query must not pass for those of this one.
      if (!reading.abort.aborted) show({ store: () => undefined }, { error });
    }
  }

  private async read(
    reading: Reading<T>,
    fetch: (reading: Reading<T>) => Promise<Fetched<T>>,
    show = ({ store }: Fetched<T>): void => this.loaded.change(store),
  ): Promise<void> {
    const missed: Missed<T> = { changes: [], wasReset: false };
    this.underWay.add(missed);
    try {
      const fetched = await fetch(reading);
      reading.abort.throwIfAborted();
      const store = (cache: RowCache<T>): void => {
        fetched.store(cache);
        replay(cache, missed.changes, reading.query);
        if (missed.wasReset) cache.markAllStale();
      };
      show({ ...fetched, store });
    } finally {
      this.underWay.delete(missed);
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
