import { computed, DestroyRef, effect, inject, Injectable, signal, untracked } from '@angular/core';
import { BlockLoader, normalKey, RowKey } from 'ngx-treelist/core';
import { ColumnLayout } from '../../model/column-layout';
import { usageError } from '../../shared/input-checks';
import { Viewport } from '../../viewport/viewport';
import { replyOf } from './reply';
import { ServerReads } from './server-reads';
import { BY_VALUE, ServerSettings } from './server-settings';

interface LoadedTotals {
  readonly values: ReadonlyMap<string, unknown>;
  readonly revision: number;
}

/** Asks the server for the footer's totals, and for those of the parents in view. */
@Injectable()
export class ServerTotals<T> {
  private readonly settings = inject<ServerSettings<T>>(ServerSettings);
  private readonly reads = inject(ServerReads);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly viewport = inject(Viewport);
  private readonly known = signal<ReadonlyMap<RowKey | null, LoadedTotals>>(new Map());
  private readonly columns = computed(() => this.layout.dataColumns().filter((column) => column.aggregate()));

  private readonly request = computed(() => {
    const totals = this.columns().map((column) => {
      const aggregate = column.aggregate();
      if (typeof aggregate === 'string' && !column.value())
        return { field: column.field(), aggregate, over: column.aggregateOver() };
      throw usageError(
        `The total of "${column.field()}" is computed in the browser, which "serverSource" rules out. Use a built-in "aggregate" on a stored field.`,
      );
    });
    return { totals, query: { ...this.settings.query(), sort: [] } };
  }, BY_VALUE);

  private readonly parentKeys = computed(() => {
    if (!this.columns().length) return [];
    const rollsUp = this.columns().some((column) => column.rollUp());
    const parents = rollsUp ? this.viewport.rows().filter(({ hasChildren }) => hasChildren) : [];
    return [null, ...parents.map(({ key }) => normalKey(key))];
  }, BY_VALUE);

  readonly failure = signal<{ error: unknown } | null>(null);
  /** One at a time: totals are the server's slowest reads, and must leave it room for the rows. */
  readonly loader = new BlockLoader(
    {
      needsLoading: ({ parentKey }) =>
        untracked(() => this.known().get(parentKey)?.revision !== this.reads.revision()),
      load: ([{ parentKey }], abort) => this.load(parentKey, abort),
      report: (failure) => this.failure.set(failure),
    },
    1,
  );

  constructor() {
    effect(() => {
      const source = this.settings.source();
      if (this.request().totals.length && !source.totals)
        throw usageError('A column has an "aggregate", so "serverSource" needs a "totals" method.');
      untracked(() => this.loader.stop());
      this.known.set(new Map());
    });
    effect(() => {
      this.request();
      const keys = this.reads.isOpen() ? this.parentKeys() : [];
      untracked(() => {
        this.known.update(
          (known) => new Map([...known].filter(([key]) => key === null || keys.includes(key))),
        );
        this.loader.want(keys.map((parentKey) => ({ parentKey, offset: 0, length: 1 })));
      });
    });
    effect(() => {
      if (!this.reads.revision()) return;
      this.loader.pause();
      untracked(() => this.loader.retry());
    });
    inject(DestroyRef).onDestroy(() => this.loader.stop());
  }

  totalOf(key: RowKey | null, field: string): unknown {
    return this.known()
      .get(key === null ? null : normalKey(key))
      ?.values.get(field);
  }

  private async load(parentKey: RowKey | null, abort: AbortSignal): Promise<void> {
    const [request, revision] = [this.request(), this.reads.revision()];
    const reply = await replyOf(
      this.settings.source().totals!({ ...request, parentKey }, { signal: abort }),
      abort,
    );
    const values = new Map(request.totals.map(({ field }, at) => [field, reply[at]]));
    this.known.update((known) => new Map(known).set(parentKey, { values, revision }));
  }
}
