import { computed, inject, Injectable, signal, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  FilterRule,
  NONE,
  readField,
  RowCache,
  RowKey,
  sameKey,
  ServerRow,
  SparseRows,
  withFields,
} from 'ngx-treelist/core';
import { Expander } from '../../model/expander';
import { Rows } from '../../model/rows';
import { HeldRows } from './held-rows';
import { ScrollAnchor } from './scroll-anchor';
import { BY_VALUE, isFiltered, ServerSettings } from './server-settings';
import type { TreeListServerQuery } from './server-source';

/** Caches one query's rows, and publishes them to the model. */
@Injectable()
export class LoadedRows<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly settings = inject(ServerSettings);
  private readonly held = inject<HeldRows<T>>(HeldRows);
  private readonly anchor = inject(ScrollAnchor);
  private readonly linked = new WeakMap<ServerRow<T>, T>();
  /** The last "expand all" or "collapse all" under the present filter. */
  private allOpenUnderFilter: boolean | undefined;

  /** It changes in place, so this notifies after every change. */
  readonly cache = signal(new RowCache<T>(), { equal: () => false });
  /** The query of the cached rows. It lags behind the list's query until the first reply. */
  readonly query = signal<TreeListServerQuery | null>(null);
  readonly items = signal<readonly T[]>([]);
  readonly layout = computed(() => new SparseRows(this.rows.model(), this.cache()));

  private readonly filtering = computed(() => {
    const query = this.query();
    return query && isFiltered(query) ? { ...query, sort: [] } : null;
  }, BY_VALUE);
  /** A new rule gives the model a new layer of toggles, which it drops with the filter. */
  readonly filterRule = computed<FilterRule<T> | null>(
    () => this.filtering() && { matches: () => true, keepDescendants: false },
  );

  constructor() {
    inject(Expander)
      .changes.pipe(takeUntilDestroyed())
      .subscribe(({ all, open }) => {
        if (all) this.allOpenUnderFilter = open;
      });
  }

  /** The row's item, with its key and its parent's in the list's id fields. */
  itemOf(row: ServerRow<T>): T {
    const { idField, parentIdField } = this.settings.fields();
    const isLinked =
      sameKey(readField(row.item, idField), row.key) &&
      sameKey(readField(row.item, parentIdField), row.parentKey);
    if (isLinked) return row.item;
    if (!this.linked.has(row))
      this.linked.set(row, withFields(row.item, { [idField]: row.key, [parentIdField]: row.parentKey }));
    return this.linked.get(row)!;
  }

  change(change: (cache: RowCache<T>) => void): void {
    untracked(() => {
      const cache = this.cache();
      const known = new Set(Array.from(cache.all(), ({ key }) => key));
      this.anchor.keepPositionDuring(() => {
        this.held.protect(cache, !!this.filtering());
        change(cache);
        this.publish(cache, known);
      });
    });
  }

  /** Switches to another query. Rows with unsaved changes are kept. */
  replace(query: TreeListServerQuery, fill: (cache: RowCache<T>) => void): void {
    untracked(() => {
      const [old, cache, oldRule] = [this.cache(), new RowCache<T>(), this.filterRule()];
      this.held.release();
      this.held.protect(old, !!this.filtering());
      fill(cache);
      for (const { row } of old
        .connectedRows()
        .filter(({ key }) => old.held.has(key) && !cache.get(key))
        .reverse()) {
        cache.placeProvisionally({ ...row, childCount: 0 }, 'first');
      }
      cache.held = old.held;
      this.query.set(query);
      if (this.filterRule() !== oldRule) this.allOpenUnderFilter = undefined;
      this.publish(cache, new Set());
    });
  }

  clear(): void {
    this.publish(new RowCache(), new Set());
  }

  private publish(cache: RowCache<T>, known: ReadonlySet<RowKey>): void {
    cache.evict(this.settings.cacheSize(), [...cache.held, ...this.held.kept()]);
    const listed = cache.connectedRows();
    const arrived = listed.filter(({ key, childCount }) => childCount && !known.has(key));
    this.cache.set(cache);
    this.items.set(listed.map(({ row }) => this.itemOf(row)));
    this.rows.sync();
    if (!arrived.length) return;
    this.rows.update((model) => {
      // "Expand all" also holds for the rows that are loaded after it.
      const state = model.expansion.state();
      if (state.all !== null) model.restoreExpansion(state);
      if (!this.filterRule()) return;
      const nodesOf = (rows: typeof arrived): number[] =>
        rows.map(({ key }) => model.index.find(key)).filter((node) => node !== NONE);
      const all = this.allOpenUnderFilter;
      model.setManyOpen(
        nodesOf(arrived.filter(({ row }) => all !== undefined || row.hasMatchBelow)),
        all ?? true,
      );
    });
  }
}
