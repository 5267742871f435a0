import { computed, Directive, effect, inject, input, output, untracked } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { fieldReader, NodeId, ROOT, RowKey } from 'ngx-treelist/core';
import { firstValueFrom, isObservable, Observable } from 'rxjs';
import { ColumnLayout } from '../../model/column-layout';
import type { Untyped } from '../../model/column-templates';
import { Expander } from '../../model/expander';
import { Extensions } from '../../model/extensions';
import { ListedRows } from '../../model/listed-rows';
import { Rows } from '../../model/rows';
import type { TreeListRowEvent } from '../../model/tree-list-inputs';
import { oneOf, positiveNumber } from '../../shared/input-checks';
import { Notices } from '../../shared/notices';
import { loadingMessages } from '../../shared/texts/loading-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Viewport } from '../../viewport/viewport';
import { LoadStatus } from './load-status';
import { LoadedBranches } from './loaded-branches';
import { Loader, TreeListLoadChildren } from './loader';

/** When a row's children are loaded: the first time it opens, each time it opens, or all at the start. */
export type TreeListLoadMode = 'once' | 'always' | 'eager';

const PARALLEL_LOADS = 4;

/**
 * Loads a row's children when they are first needed.
 *
 * @example
 * ```ts
 * load: TreeListLoadChildren<Entry> = (folder) => this.http.get(`/api/folders/${folder.id}`);
 * ```
 * ```html
 * <tl-tree-list [(data)]="folders" parentIdField="parentId" hasChildren="isFolder" [loadChildren]="load" />
 * ```
 */
@Directive({
  selector:
    'tl-tree-list[hasChildren], tl-tree-list[loadChildren], tl-tree-view[hasChildren], tl-tree-view[loadChildren]',
  exportAs: 'tlLoader',
  providers: [Loader, LoadedBranches],
})
export class TreeListLoadOnDemand<T = Untyped> {
  /** The field, or a function, that says whether a row has children to load. */
  readonly hasChildren = input<string | ((item: T) => unknown)>('hasChildren');
  /** A function that fetches a row's children, as an array, a promise or an observable. */
  readonly loadChildren = input<TreeListLoadChildren<T>>();
  /**
   * `once` keeps loaded children, `always` loads them each time the row opens, and `eager` loads the whole tree at the
   * start.
   */
  readonly loadMode = input<TreeListLoadMode, TreeListLoadMode>('once', {
    transform: oneOf('loadMode', ['once', 'always', 'eager']),
  });
  /** How many requests may run at once. The default is 4. */
  readonly maxParallelLoads = input(undefined, { transform: positiveNumber('maxParallelLoads') });
  /**
   * A function that returns the keys of a row's ancestors, from the top level down. Without it, `reveal` loads level by
   * level until it finds the row.
   */
  readonly ancestorsOf =
    input<
      (key: RowKey) => readonly RowKey[] | PromiseLike<readonly RowKey[]> | Observable<readonly RowKey[]>
    >();
  /** Emits after a row's children have been loaded. */
  readonly childrenLoad = output<TreeListRowEvent<T> & { readonly children: readonly T[] }>();
  /** Emits when a row's children could not be loaded. */
  readonly loadError = output<TreeListRowEvent<T> & { readonly error: unknown }>();

  private readonly loader = inject<Loader<T>>(Loader);
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly expander = inject(Expander);
  private readonly notices = inject(Notices);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly messages = injectMessages(loadingMessages);
  private readonly limit = computed(() => this.maxParallelLoads() ?? PARALLEL_LOADS);
  private readonly readHasChildren = computed(() => {
    const source = this.hasChildren();
    return typeof source === 'function' ? source : fieldReader(source || 'hasChildren');
  });
  /** The rows that the running "expand all" waits for. */
  private expanding = new Set<RowKey>();

  constructor() {
    const { loader } = this;
    loader.inputs.add({
      hasChildren: (item) => !!this.readHasChildren()(item),
      loadChildren: this.loadChildren,
      limit: this.limit,
    });
    this.expander.unloaded.set({
      mayHaveChildren: (node) => loader.isUnloaded(node),
      load: (key) => loader.load(key),
      seek: (key) => this.seek(key),
    });
    inject(Extensions).treeCellParts.add(LoadStatus);
    this.expander.changes.pipe(takeUntilDestroyed()).subscribe(({ key, open, all }) => {
      if (all) this.followExpandAll(open);
      else if (key !== null && open) void this.loadOpenedRow(key);
    });
    this.emitLoadEvents();
    this.loadOpenRowsInView();
    this.loadEagerly();
  }

  /** Loads a row's children again, or those of every loaded top-level row. Resolves to whether that worked. */
  async refresh(key?: RowKey): Promise<boolean> {
    const { index } = this.rows.model();
    const nodes =
      key === undefined
        ? [...index.childrenOf(ROOT)].filter((node) => !this.loader.isUnloaded(node))
        : [index.find(key)];
    const keys = nodes.filter((node) => this.loader.isLoadable(node)).map((node) => index.keyOf(node));
    const outcomes = await Promise.all(keys.map((each) => this.loader.reload(each)));
    return outcomes.every(Boolean) && (key === undefined || keys.length > 0);
  }

  private async loadOpenedRow(key: RowKey): Promise<void> {
    const node = this.rows.nodeOf(key);
    const needsLoading =
      this.loadMode() === 'always' ? this.loader.isLoadable(node) : this.loader.isUnloaded(node);
    if (!needsLoading) return;
    const name = this.layout.nameOf(this.rows.itemOf(key)!);
    this.notices.announce(this.messages().loadingBranch(name));
    if (!(await (this.loadMode() === 'always' ? this.loader.reload(key) : this.loader.load(key)))) return;
    const count = this.rows.model().index.hierarchy.childCount(this.rows.nodeOf(key));
    this.notices.announce(this.messages().branchLoaded(name, count));
  }

  private followExpandAll(open: boolean): void {
    const abandoned = this.expanding;
    this.expanding = new Set();
    if (open) this.expandBelow(ROOT, this.expanding);
    else abandoned.forEach((key) => this.loader.cancel(key));
  }

  private expandBelow(top: NodeId, run: Set<RowKey>): void {
    for (const key of this.unloadedBelow(top)) {
      run.add(key);
      void this.loader.load(key, false).then((isLoaded) => {
        run.delete(key);
        if (!isLoaded || run !== this.expanding || !this.expander.isExpanded(key)) return;
        const node = this.rows.nodeOf(key);
        const { hierarchy } = this.rows.model().index;
        const parents = hierarchy.subtree(node).filter((below) => this.expander.hasChildren(below));
        this.rows.updateShown((model) => model.setManyOpen(parents, true));
        this.expandBelow(node, run);
      });
    }
  }

  private async seek(key: RowKey): Promise<boolean> {
    const isFound = (): boolean => this.rows.nodeOf(key) > ROOT;
    if (isFound()) return true;
    const ancestors = this.ancestorsOf()?.(key);
    if (ancestors) {
      for (const ancestor of await (isObservable(ancestors) ? firstValueFrom(ancestors) : ancestors)) {
        if (!(await this.loader.load(ancestor))) return false;
      }
      return isFound();
    }
    const waiting = this.unloadedBelow(ROOT);
    while (waiting.length && !isFound()) {
      const batch = waiting.splice(0, Math.ceil(this.limit()));
      const outcomes = await Promise.all(batch.map((each) => this.loader.load(each)));
      for (const parent of batch.filter((_, at) => outcomes[at])) {
        for (const next of this.unloadedBelow(this.rows.nodeOf(parent))) waiting.push(next);
      }
    }
    return isFound();
  }

  private unloadedBelow(top: NodeId): RowKey[] {
    const { index } = this.rows.model();
    const nodes = top < ROOT ? [] : index.hierarchy.subtree(top);
    return nodes.filter((node) => this.loader.isUnloaded(node)).map((node) => index.keyOf(node));
  }

  /** Rows can also be opened by `defaultExpanded`, saved state or new data. Those load when they scroll into view. */
  private loadOpenRowsInView(): void {
    const [viewport, listedRows] = [inject(Viewport), inject(ListedRows)];
    effect(() => {
      const first = viewport.firstIndex();
      const rows = listedRows.slice(first, Math.min(first + viewport.rowsPerPage() + 3, listedRows.count()));
      const unloadedRows = rows.filter(({ expanded, node }) => expanded && this.loader.isUnloaded(node));
      untracked(() => this.loadUnlessFailed(unloadedRows.map(({ key }) => key)));
    });
  }

  private loadEagerly(): void {
    const structure = computed(() => this.rows.model().structureVersion);
    effect(() => {
      if (this.loadMode() !== 'eager') return;
      structure();
      untracked(() => this.loadUnlessFailed(this.unloadedBelow(ROOT)));
    });
  }

  private loadUnlessFailed(keys: readonly RowKey[]): void {
    for (const key of keys) if (!this.loader.failureOf(key)) void this.loader.load(key, false);
  }

  private emitLoadEvents(): void {
    this.loader.loaded
      .pipe(takeUntilDestroyed())
      .subscribe(({ key, children }) =>
        this.childrenLoad.emit({ key, item: this.rows.itemOf(key)!, children }),
      );
    this.loader.failed.pipe(takeUntilDestroyed()).subscribe(({ key, error }) => {
      const item = this.rows.itemOf(key);
      if (!item) return;
      this.notices.announce(
        this.messages().branchFailed(this.layout.nameOf(item), this.loader.failureOf(key)!),
      );
      this.loadError.emit({ key, item, error });
    });
  }
}
