import { Directive, effect, forwardRef, inject, input, untracked } from '@angular/core';
import { RowKey } from 'ngx-treelist/core';
import { refusalFrom } from '../../changes/refusal';
import { Requests } from '../../changes/requests';
import type { Untyped } from '../../model/column-templates';
import { Expander } from '../../model/expander';
import { Extensions } from '../../model/extensions';
import { ListedRows } from '../../model/listed-rows';
import type { RemoteRows } from '../../model/remote-rows';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { usageError } from '../../shared/input-checks';
import { Notices } from '../../shared/notices';
import { serverMessages } from '../../shared/texts/server-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Conflicts } from './conflicts';
import { everyBlock } from './fetch-rows';
import { HeldRows } from './held-rows';
import { LoadedRows } from './loaded-rows';
import { replyOf } from './reply';
import { ScrollAnchor } from './scroll-anchor';
import { ServerFeed } from './server-feed';
import { ServerOperations } from './server-operations';
import { ServerReads } from './server-reads';
import { SERVER_INPUTS, ServerSettings } from './server-settings';
import type { TreeListServerSource } from './server-source';
import { ServerStatus } from './server-status';
import { ServerTotals } from './server-totals';
import { ServerWrites } from './server-writes';
import { WantedBlocks } from './wanted-blocks';

const MAX_LISTED_VALUES = 300;
const UNFILTERED = { search: '', searchFields: [], filters: [], keepDescendants: false };

function rowCount(name: string): (value: number | string) => number {
  return (value) => {
    if (Number.isInteger(+value) && +value > 0) return +value;
    throw usageError(`"${name}" cannot be "${value}". Use a whole number above zero.`);
  };
}

function checkedSource<T>(source: TreeListServerSource<T>): TreeListServerSource<T> {
  if (typeof source?.children === 'function') return source;
  throw usageError('"serverSource" must be an object with a "children" method.');
}

/**
 * Connects a list to a server that sorts, filters and stores the rows. Only the rows near the view are loaded.
 *
 * @example
 * ```ts
 * source = treeListHttpSource<Territory>({ url: '/api/territories' });
 * ```
 * ```html
 * <tl-tree-list [serverSource]="source" editMode="inline" sortable />
 * ```
 */
@Directive({
  selector: 'tl-tree-list[serverSource]',
  exportAs: 'tlServerMode',
  providers: [
    { provide: SERVER_INPUTS, useExisting: forwardRef(() => TreeListServerMode) },
    ServerSettings,
    HeldRows,
    ScrollAnchor,
    LoadedRows,
    ServerReads,
    WantedBlocks,
    ServerTotals,
    ServerFeed,
    ServerOperations,
    Conflicts,
    ServerWrites,
  ],
})
export class TreeListServerMode<T = Untyped> {
  /** The source that reads the rows and writes the changes. Binding another one resets the list. */
  readonly serverSource = input.required<TreeListServerSource<T>, TreeListServerSource<T>>({
    transform: checkedSource,
  });
  /** How many rows each request asks for. */
  readonly blockSize = input(100, { transform: rowCount('blockSize') });
  /** How many rows stay loaded. Rows that are in view, selected or unsaved are kept in addition. */
  readonly cacheSize = input(2000, { transform: rowCount('cacheSize') });

  private readonly settings = inject<ServerSettings<T>>(ServerSettings);
  private readonly reads = inject(ServerReads);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(serverMessages);

  constructor() {
    const { settings } = this;
    const rows = inject<Rows<T>>(Rows);
    const loaded = inject<LoadedRows<T>>(LoadedRows);
    const extensions = inject(Extensions);
    // This has a lower priority than a store, which reviews each change first.
    inject<Requests<T>>(Requests).targets.add(inject<ServerWrites<T>>(ServerWrites), { first: true });
    rows.remote.set(this.remoteRows());
    rows.source.set({
      rows: loaded.items,
      loading: this.reads.isOpening,
      get fields() {
        return settings.fields();
      },
    });
    inject(ListedRows).sparse.set(loaded.layout);
    extensions.rowClasses.add(({ isPlaceholder }) => isPlaceholder && 'tl-placeholder');
    extensions.bars.add(ServerStatus);
    inject(ServerFeed);
    this.supplyUnloadedRows();
  }

  /** Reads the rows in view again, and the others when they are next needed. */
  refresh(): void {
    this.reads.refresh();
  }

  private remoteRows(): RemoteRows<T> {
    const loaded = inject<LoadedRows<T>>(LoadedRows);
    const [wanted, totals, held] = [inject(WantedBlocks), inject(ServerTotals), inject(HeldRows)];
    return {
      filterRule: loaded.filterRule,
      isWhole: wanted.isWhole,
      whenLoaded: (...args) => wanted.whenLoaded(...args),
      withChildren: (...args) => wanted.withChildren(...args),
      descendantCountOf: (key) => loaded.cache().get(key)?.row.descendantCount,
      confirmDelete: (keys, answer) =>
        held.confirmDelete(
          keys.flatMap((key) => loaded.cache().get(key)?.row ?? []),
          answer,
        ),
      valuesOf: (field, search, abort) => this.valuesOf(field, search, abort),
      refresh: () => this.refresh(),
      childCountOf: (key) => loaded.cache().parent(key)?.childCount,
      revision: this.reads.revision,
      blocksOf: (parentKey, isFiltered, blockSize = this.blockSize(), abort) => {
        const own = this.settings.query();
        const query = isFiltered ? own : { ...own, ...UNFILTERED };
        return everyBlock({ source: this.serverSource(), query, abort }, parentKey, blockSize, (row) =>
          loaded.itemOf(row),
        );
      },
      totalOf: (key, field) => totals.totalOf(key, field),
    };
  }

  private supplyUnloadedRows(): void {
    const [rows, loaded, expander, inputs] = [
      inject(Rows),
      inject(LoadedRows),
      inject(Expander),
      injectInputs(),
    ];
    const unloaded = {
      mayHaveChildren: (node: number): boolean =>
        !!loaded.cache().get(rows.model().index.keyOf(node))?.childCount,
      load: (): Promise<boolean> => Promise.resolve(true),
      seek: (key: RowKey): Promise<boolean> => this.seek(key),
    };
    expander.unloaded.set(unloaded);
    effect(() => {
      const conflictingInputs = {
        data: inputs.data(),
        childrenField: inputs.childrenField(),
        pathField: inputs.pathField(),
        loadChildren: untracked(expander.unloaded) !== unloaded,
      };
      const [conflicting] = Object.entries(conflictingInputs).find(([, isSet]) => isSet) ?? [];
      if (conflicting)
        throw usageError(`"${conflicting}" cannot be used with "serverSource", which supplies the rows.`);
    });
  }

  private async seek(key: RowKey): Promise<boolean> {
    const { serverCannotLocate, rowsNotLoaded } = this.messages();
    try {
      if (await this.reads.locate(key)) return true;
      if (!this.serverSource().locate) this.notices.current.set({ text: serverCannotLocate });
    } catch (error) {
      this.notices.current.set({ text: rowsNotLoaded(refusalFrom(error, '').message ?? '') });
    }
    return false;
  }

  private async valuesOf(
    field: string,
    contains: string,
    abort: AbortSignal,
  ): ReturnType<RemoteRows<T>['valuesOf']> {
    const source = this.serverSource();
    const request = { field, contains, limit: MAX_LISTED_VALUES, query: this.settings.query() };
    const { serverCannotListValues } = this.messages();
    try {
      if (!source.values) throw new Error(serverCannotListValues);
      const { values, hasMore } = await replyOf(source.values(request, { signal: abort }), abort);
      return { values: [...values], hasMore };
    } catch (error) {
      if (!abort.aborted)
        this.notices.current.set({ text: refusalFrom(error, serverCannotListValues).message! });
      return { values: [], hasMore: false };
    }
  }
}
