import { computed, effect, inject, Injectable, signal, untracked } from '@angular/core';
import {
  LogOverlay,
  NodeId,
  NONE,
  readField,
  ROOT,
  RowIdentities,
  RowKey,
  shapeOf,
  TreeFields,
  TreeIndex,
  TreeModel,
  TreeWriter,
} from 'ngx-treelist/core';
import { Subject } from 'rxjs';
import { usageError } from '../shared/input-checks';
import { Registry } from '../shared/registry';
import { ColumnLayout } from './column-layout';
import { DataOutput } from './data-output';
import { Extensions } from './extensions';
import { ViewUpdater, ViewRules } from './view-updater';
import { Query } from './query';
import type { RemoteRows } from './remote-rows';
import type { Binding, BindingWatcher, RowSource } from './row-source';
import { isWatchingSignals } from './signal-changes';
import { injectInputs } from './tree-list-inputs';

const NO_ROWS: readonly never[] = [];

/** The model as a signal, kept in step with the inputs. */
@Injectable()
export class Rows<T> {
  private readonly inputs = injectInputs<T>();
  private readonly query = inject<Query<T>>(Query);
  private readonly revision = signal(0);
  private lastBound: readonly T[] | null = null;
  private lastShape: unknown;
  private seenReloadCount: number | undefined;
  /** Whether data has been bound that the model does not have yet. */
  private readonly isBehind = signal(false);
  private askedRules: ViewRules<T> | undefined;
  private onSettled: (() => void) | undefined;

  /** The model without a subscription to it. */
  readonly tree = new TreeModel(shapeOf<T>({ idField: 'id' }));
  readonly writer = new TreeWriter(this.tree);
  readonly identities = new RowIdentities();
  readonly overlay = new LogOverlay(this.writer, this.identities);
  readonly updater = new ViewUpdater<T>(
    this.tree,
    (show, binding) => this.showPrepared(show, binding),
    () => this.notifyOfNewView(),
  );
  readonly output = new DataOutput<T>((read) => this.confirmedRows(read));
  /** Whether a long list still shows its old rows, or only the first matches. */
  readonly isBusy = this.updater.work.isBusy;
  /** Rows whose keys have changed, by old key. One that is gone for good has null. */
  readonly renamed = new Subject<ReadonlyMap<RowKey, RowKey | null>>();
  /** Goes up whenever confirmed rows come in from outside. */
  loadCount = 0;

  /** Goes up when the app has changed rows in place, so that what is drawn from the same objects is drawn again. */
  readonly rereadCount = signal(0);
  readonly source = signal<RowSource<T> | null>(null);
  /** Set in server mode. */
  readonly remote = signal<RemoteRows<T> | null>(null);
  /** Rows written as markup, or those of a resource. They stand in for `data`, so the list applies changes to them itself. */
  readonly declared = signal<(Pick<RowSource<T>, 'rows'> & Partial<RowSource<T>>) | null>(null);
  /** The row that is being edited. */
  readonly editedKey = signal<RowKey | null>(null);
  readonly bindingWatchers = new Registry<BindingWatcher>();
  readonly loading = computed(
    () => this.inputs.loading() || this.isBehind() || !!(this.source() ?? this.declared())?.loading?.(),
  );

  readonly fields = computed<TreeFields>(() => {
    const { idField, childrenField, parentIdField, pathField, pathSeparator } = this.inputs;
    const fields = (this.source() ?? this.declared())?.fields;
    if (fields) return fields;
    return {
      idField: idField(),
      childrenField: childrenField(),
      parentIdField: parentIdField(),
      pathField: pathField(),
      pathSeparator: pathSeparator(),
    };
  });
  private readonly shape = computed(() => shapeOf<T>(this.fields()));
  private readonly data = computed(
    () => ((this.source() ?? this.declared())?.rows ?? this.inputs.data)() ?? NO_ROWS,
  );
  private readonly rules = computed((): ViewRules<T> => {
    const remote = this.remote();
    return {
      sort: remote ? NO_ROWS : this.query.sortRules(),
      filter: remote ? remote.filterRule() : this.query.filterRule(),
      query: [this.query.search(), this.query.filters()],
    };
  });

  /** The model changes in place, so this notifies after every change, with the same object. */
  readonly model = computed(() => (this.revision(), this.tree), { equal: () => false });

  constructor() {
    effect(() => {
      this.data();
      this.shape();
      untracked(() => this.bindData(true));
    });
    // A path segment that has no row has no fields either, so its own name stands in.
    const layout = inject(ColumnLayout);
    inject<Extensions<T>>(Extensions).cellTexts.add(({ node, item }, column) => {
      if (!this.tree.index.fillers.has(node)) return undefined;
      const path = readField(item, this.fields().pathField!) as string | string[];
      const segments = Array.isArray(path) ? path : path.split(this.fields().pathSeparator ?? '/');
      return column === layout.treeColumn() ? segments.at(-1) : '';
    });
    const problems = computed(() => this.model().index.problems);
    effect(() => {
      if (problems().length) untracked(() => this.inputs.dataProblems.emit(problems()));
    });
  }

  /** For an effect of the list's own view, which runs once the columns that the rules read are there. */
  followQuery(): void {
    this.rules();
    this.catchUp();
  }

  /**
   * Starts to apply new data, sort and filter, without waiting for a long list. Use it for input aimed at the rows on
   * screen.
   */
  catchUp(mayWait = true): void {
    // The app's function, called by the updater, is asking the list for a row.
    if (this.updater.work.isRunning) return;
    untracked(() => {
      const { updater } = this;
      this.bindData(mayWait);
      if (this.askedRules !== this.rules()) {
        this.askedRules = updater.rules = this.rules();
        updater.restart();
      }
      // A server's rows come in small blocks, which have to meet the rules that they were fetched for.
      if (!mayWait || this.remote()) updater.work.finish();
    });
  }

  /** Applies new data, sort and filter completely. Use it before a change, and in a method that must answer at once. */
  sync(): void {
    this.catchUp(false);
  }

  /** Reads from the up-to-date rows, for a public method such as `getItem`. */
  readCurrent<R>(read: () => R): R {
    // The app's filter or value function is calling. The rows depend on it, so it must not depend on the rows.
    if (isWatchingSignals()) return untracked(read);
    this.sync();
    return read();
  }

  /** Calls back once the list shows all that it was asked for. A later call takes the place of this one. */
  whenSettled(callback: () => void): void {
    if (untracked(this.isBusy)) this.onSettled = callback;
    else callback();
  }

  reread(): void {
    untracked(() => {
      this.rereadCount.update((count) => count + 1);
      // The bound array may have grown or shrunk in place too.
      const rows = (): readonly T[] => (this.output.hasOwnChanges ? this.tree.index.toData() : this.data());
      this.update((tree) => this.applyBinding(() => tree.reread(rows())));
    });
  }

  /** The node for a key, `ROOT` for null, and `NONE` if there is no such row. */
  nodeOf(key: RowKey | null): NodeId {
    return key === null ? ROOT : this.model().index.find(key);
  }

  itemOf(key: RowKey | null): T | undefined {
    return this.model().index.items[this.nodeOf(key)];
  }

  parentKeyOf(key: RowKey): RowKey | null {
    const { index } = this.model();
    const parent = index.parentOf(index.find(key)) ?? NONE;
    return parent > ROOT ? index.keyOf(parent) : null;
  }

  /** Changes the model as it shows, and not the data. */
  update<R>(change: (model: TreeModel<T>) => R): R {
    this.sync();
    return this.updateShown(change);
  }

  /** Opens or closes the rows that show, which carries over to any that are being prepared. */
  updateShown<R>(change: (model: TreeModel<T>) => R): R {
    return untracked(() => {
      try {
        return change(this.tree);
      } finally {
        if (!this.overlay.isUnapplied) this.notify();
      }
    });
  }

  /** Works on the model as it is without the unconfirmed changes. */
  onConfirmedRows<R>(work: () => R): R {
    return this.update(() => this.overlay.onConfirmedRows(work));
  }

  /** Changes the confirmed rows to rows that were loaded for them. */
  writeLoaded(change: (writer: TreeWriter<T>) => void): void {
    this.update(() => this.applyBinding(() => change(this.writer)));
    this.output.emit();
  }

  /** Reads the confirmed rows after taking in any newer data, so that older rows are never emitted over it. */
  private confirmedRows(read: (index: TreeIndex<T>) => T[]): T[] {
    if (untracked(this.isBehind)) this.sync();
    const readNow = (): T[] => read(this.tree.index);
    return this.overlay.isEmpty ? untracked(readNow) : this.onConfirmedRows(readNow);
  }

  private bindData(mayWait: boolean): void {
    const { tree, updater, overlay, output } = this;
    const [data, shape, source] = [this.data(), this.shape(), this.source()];
    const isSameShape = shape === this.lastShape;
    if (data === this.lastBound && isSameShape) return;
    if (!Array.isArray(data))
      throw usageError('"data" must be an array of rows. Wrap a single root row in [ ].');
    const dropped = updater.pendingData;
    // If each new array cancelled the work, a live feed would never let it end.
    if (mayWait && this.isBusy() && !output.awaitsEcho && (dropped?.isReplacement || !this.isAllNew(data)))
      return this.isBehind.set(true);
    const isEmitted = data === output.last && isSameShape;
    const isReload =
      dropped?.isReload || (source ? source.reloadCount?.() !== this.seenReloadCount : !output.awaitsEcho);
    this.seenReloadCount = source?.reloadCount?.();
    this.lastBound = data;
    this.lastShape = shape;
    output.resetAfterBinding();
    tree.expansion.rule = this.inputs.defaultExpanded();
    if (isEmitted) return;

    const binding = { isReload, isAllNew: isReload && this.isAllNew(data) };
    const diff = overlay.onConfirmedRows(() => {
      const diff = tree.diffTo(data, shape);
      if (diff) this.applyBinding(() => tree.patch(diff), binding);
      return diff;
    });
    // The index can be reused only as it is without unconfirmed changes.
    updater.pendingData = diff
      ? undefined
      : { ...binding, indexing: tree.indexRows(data, shape, overlay.isEmpty), isReplacement: !!dropped };
    this.isBehind.set(!diff);
    updater.restart();
    if (this.isBusy()) this.notify();
  }

  private showPrepared(show: (() => void) | undefined, binding?: Binding): void {
    const { onSettled } = this;
    this.onSettled = undefined;
    this.isBehind.set(false);
    if (show && binding) this.applyBinding(show, binding);
    else show?.();
    this.notifyOfNewView();
    onSettled?.();
    // Binds any data that arrived during the work.
    this.bindData(true);
  }

  /** The user may have opened an editor on the old rows, and must be able to go on typing in it. */
  private notifyOfNewView(): void {
    const { tree } = this;
    const node = tree.index.find(untracked(this.editedKey));
    if (node > ROOT && !tree.keeps(node)) tree.exemptFromFilter(node);
    this.notify();
  }

  private applyBinding(write: () => void, binding: Binding = { isReload: false, isAllNew: false }): void {
    this.overlay.onConfirmedRows(() => {
      const afterwards = this.bindingWatchers.all().map((watch) => watch(binding));
      write();
      this.loadCount++;
      for (const finish of afterwards) finish();
    });
  }

  /** Checks a sample of the rows, to tell a full reload from a change to a few rows. */
  private isAllNew(data: readonly T[]): boolean {
    const { index } = this.tree;
    const sample = [data[0], data[data.length >> 1], data.at(-1)];
    return sample.every((item) => !item || item !== index.items[index.find(index.shape.idOf(item))]);
  }

  private notify(): void {
    const renames = this.identities.takeRenames();
    for (const [from, to] of renames) {
      const [isOpen, node] = [this.tree.expansion.rename(from, to), this.tree.index.find(to)];
      if (isOpen !== undefined && node !== NONE) this.tree.setOpen(node, isOpen);
    }
    this.revision.update((revision) => revision + 1);
    if (renames.size) this.renamed.next(renames);
  }
}
