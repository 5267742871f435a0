import { computed, effect, inject, Injectable, signal, untracked } from '@angular/core';
import { blocksOf, RowCache, RowKey, Span } from 'ngx-treelist/core';
import { ListedRows } from '../../model/listed-rows';
import { Notices } from '../../shared/notices';
import { serverMessages } from '../../shared/texts/server-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Viewport } from '../../viewport/viewport';
import { LoadedRows } from './loaded-rows';
import { ServerReads } from './server-reads';
import { ServerSettings } from './server-settings';

/** Returns the rows that an action needs and whether they are all loaded, or null if the action no longer applies. */
type Need = () => { readonly spans: readonly Span[]; readonly isMet: boolean } | 'tooMany' | null;

/** Decides which blocks are wanted: those around the view, and those that an action is waiting for. */
@Injectable()
export class WantedBlocks<T> {
  private readonly settings = inject(ServerSettings);
  private readonly loaded = inject<LoadedRows<T>>(LoadedRows);
  private readonly reads = inject(ServerReads);
  private readonly listedRows = inject(ListedRows);
  private readonly viewport = inject(Viewport);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(serverMessages);
  private readonly waiting = signal<{ need: Need; action: () => void; onDropped?: () => void } | null>(null);

  readonly isWhole = computed(() => {
    const cache = this.loaded.cache();
    return this.reads.isOpen() && parentsIn(cache).every((key) => !cache.gapsOf(key).length);
  });

  constructor() {
    effect(() => {
      if (!this.reads.isOpen()) return this.dropWaiting();
      const cache = this.loaded.cache();
      const spans = [...withSurroundings(cache, this.nearView()), ...this.awaited()];
      const blocks = blocksOf(
        spans.length ? spans : [{ parentKey: null, offset: 0, length: 1 }],
        this.settings.blockSize(),
      );
      cache.markUsed(blocks);
      untracked(() => this.reads.loader.want(blocks));
    });
  }

  whenLoaded(range: readonly [RowKey, RowKey] | null, action: () => void, onDropped?: () => void): void {
    this.await(
      range ? () => this.between(range) : () => this.childrenOf(parentsIn(this.loaded.cache())),
      action,
      onDropped,
    );
  }

  withChildren(parentKey: RowKey | null, action: () => void, onDropped?: () => void): void {
    this.await(() => this.childrenOf([parentKey]), action, onDropped);
  }

  private await(need: Need, action: () => void, onDropped?: () => void): void {
    const state = untracked(() => (this.reads.isOpen() ? need() : null));
    const isMet = state !== 'tooMany' && !!state?.isMet;
    this.dropWaiting();
    if (isMet) action();
    else this.waiting.set({ need, action, onDropped });
  }

  private dropWaiting(): void {
    untracked(this.waiting)?.onDropped?.();
    this.waiting.set(null);
  }

  private awaited(): readonly Span[] {
    const waiting = this.waiting();
    if (!waiting) return [];
    const state = this.reads.failure() ? null : waiting.need();
    if (state && state !== 'tooMany' && !state.isMet) return state.spans;
    this.waiting.set(null);
    if (!state || state === 'tooMany') waiting.onDropped?.();
    if (state === 'tooMany')
      this.notices.current.set({ text: this.messages().tooManyToLoad(this.settings.cacheSize()) });
    // An action may move the focus, which must not happen while Angular is drawing.
    else if (state) queueMicrotask(waiting.action);
    return [];
  }

  /** The rows in view first, then a page below and a page above, or as many as are drawn there. */
  private nearView(): Span[] {
    const [first, page, layout] = [
      this.viewport.firstIndex(),
      this.viewport.rowsPerPage() + 2,
      this.loaded.layout(),
    ];
    const list = this.listedRows.list();
    const start = Math.min(this.viewport.start(), Math.max(0, first - page));
    const end = Math.max(this.viewport.end(), first + 2 * page);
    const rows = [...list.slice(first, end), ...list.slice(start, first)];
    return rows.flatMap(({ node }) => layout.spanOf(node) ?? []);
  }

  private between(keys: readonly RowKey[]): ReturnType<Need> {
    const layout = this.loaded.layout();
    const [start, end] = keys.map((key) => layout.indexOf(layout.nodeOf(key))).sort((a, b) => a - b);
    // A row that is not in the list cannot be loaded, so the action runs and deals with it.
    if (start < 0) return { spans: [], isMet: true };
    if (end - start >= this.settings.cacheSize()) return 'tooMany';
    const nodes = layout.slice(start, end + 1).map(({ node }) => node);
    return {
      spans: nodes.flatMap((node) => layout.spanOf(node) ?? []),
      isMet: !nodes.some((node) => layout.isPlaceholder(node)),
    };
  }

  private childrenOf(parentKeys: readonly (RowKey | null)[]): ReturnType<Need> {
    const cache = this.loaded.cache();
    const spans = parentKeys.map((parentKey) => ({
      parentKey,
      offset: 0,
      length: cache.parent(parentKey)?.childCount ?? 0,
    }));
    if (parentKeys.every((key) => !cache.gapsOf(key).length)) return { spans, isMet: true };
    const count = spans.reduce((sum, { length }) => sum + length, 0);
    return count > this.settings.cacheSize() ? 'tooMany' : { spans, isMet: false };
  }
}

function parentsIn(cache: RowCache<unknown>): (RowKey | null)[] {
  return [null, ...[...cache.all()].filter(({ childCount }) => childCount).map(({ key }) => key)];
}

/** Adds the rows' ancestors, and the siblings on either side of each, between which a row may be dropped. */
function withSurroundings(cache: RowCache<unknown>, rows: readonly Span[]): Span[] {
  const ancestors = [...cache.withAncestors(rows.flatMap(({ parentKey }) => parentKey ?? []))].map((key) =>
    cache.get(key)!,
  );
  return [...rows, ...ancestors].map(({ parentKey, offset }) => {
    const count = cache.parent(parentKey)?.childCount ?? 0;
    const start = Math.max(0, Math.min(Math.floor(offset), count) - 1);
    return { parentKey, offset: start, length: Math.max(1, Math.min(3, count - start)) };
  });
}
