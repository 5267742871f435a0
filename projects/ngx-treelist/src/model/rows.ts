import { afterEveryRender, computed, effect, inject, Injectable, signal, untracked } from '@angular/core';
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
import { misuse } from '../shared/input-checks';
import { Registry } from '../shared/registry';
import { ColumnLayout } from './column-layout';
import { Extensions } from './extensions';
import { Query } from './query';
import type { RemoteRows } from './remote-rows';
import type { BindingWatcher, RowSource } from './row-source';
import { injectInputs, InputsHolder } from './tree-list-inputs';

const NO_ROWS: readonly never[] = [];

/** The model as a signal, kept in step with the inputs. */
@Injectable()
export class Rows<T> {
  private readonly inputs = injectInputs<T>();
  private readonly query = inject<Query<T>>(Query);
  private readonly dataChanges = inject(InputsHolder).dataChanges;
  private readonly revision = signal(0);
  private lastBound: readonly T[] | null = null;
  private lastEmitted: readonly T[] | null = null;
  private seenReloadCount: number | undefined;
  private coalescingSteps = 0;
  private dueEmission: ReturnType<typeof setTimeout> | null = null;
  /** Until the next render, what the app binds is taken for its copy of what it was handed. */
  private awaitsEcho = false;
  /** Whether the list has changed its rows since `data` was bound. */
  private hasOwnChanges = false;

  /** The model without a subscription to it. */
  readonly tree = new TreeModel(shapeOf<T>({ idField: 'id' }));
  readonly writer = new TreeWriter(this.tree);
  readonly identities = new RowIdentities();
  readonly overlay = new LogOverlay(this.writer, this.identities);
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
  readonly bindingWatchers = new Registry<BindingWatcher>();
  /** The rows for `dataChange`, from a feature that has to leave rows of its own out. */
  readonly dataReaders = new Registry<(index: TreeIndex<T>) => T[]>();
  readonly loading = computed(
    () => this.inputs.loading() || !!(this.source() ?? this.declared())?.loading?.(),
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
  private readonly rules = computed(() => {
    const remote = this.remote();
    return {
      sort: remote ? NO_ROWS : this.query.sortRules(),
      filter: remote ? remote.filterRule() : this.query.filterRule(),
    };
  });
  private appliedRules: object | undefined;

  /** The model changes in place, so this notifies after every change, with the same object. */
  readonly model = computed(() => (this.revision(), this.tree), { equal: () => false });

  constructor() {
    effect(() => {
      this.data();
      this.shape();
      untracked(() => this.bindData());
    });
    afterEveryRender(() => (this.awaitsEcho = false));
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
    this.sync();
  }

  /** Takes in the rows, the sort and the filter now, for code that cannot wait for change detection. */
  sync(): void {
    untracked(() => {
      this.bindData();
      const rules = this.rules();
      if (rules === this.appliedRules) return;
      this.appliedRules = rules;
      this.tree.setSort(rules.sort);
      this.tree.setFilter(rules.filter);
      this.notify();
    });
  }

  reread(): void {
    untracked(() => {
      this.rereadCount.update((count) => count + 1);
      // The bound array may have grown or shrunk in place too.
      const rows = (): readonly T[] => (this.hasOwnChanges ? this.tree.index.toData() : this.data());
      this.update((tree) => this.takeIn(() => tree.reread(rows()), false, false));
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
    this.update(() => this.takeIn(() => change(this.writer), false, false));
    this.emitData();
  }

  /** Hands out the confirmed rows as a new array: at once, or with `mayWait` at the end of a step or a task. */
  emitData(mayWait = false): void {
    if (mayWait && this.isCoalescing) return void (this.dueEmission ??= setTimeout(() => this.emitData()));
    clearTimeout(this.dueEmission ?? undefined);
    this.dueEmission = null;
    this.hasOwnChanges = true;
    // Copying a million rows takes milliseconds, which a list that nobody listens to is spared.
    if (!this.dataChanges.observed) return;
    const read = (): T[] => this.dataReaders.last()?.(this.tree.index) ?? this.tree.index.toData();
    this.lastEmitted = this.overlay.isEmpty ? untracked(read) : this.onConfirmedRows(read);
    this.awaitsEcho = true;
    this.dataChanges.next(this.lastEmitted as T[]);
  }

  get isCoalescing(): boolean {
    return this.coalescingSteps > 0;
  }

  /** Runs many changes, handing out one array for all that come in the same task. */
  async coalesceDataChanges<R>(changes: () => Promise<R>): Promise<R> {
    this.coalescingSteps++;
    try {
      return await changes();
    } finally {
      this.coalescingSteps--;
      this.emitDueData();
    }
  }

  emitDueData(): void {
    if (this.dueEmission) this.emitData();
  }

  private bindData(): void {
    const [data, shape, source] = [this.data(), this.shape(), this.source()];
    const isSameShape = shape === this.tree.index.shape;
    if (data === this.lastBound && isSameShape) return;
    if (!Array.isArray(data)) throw misuse('"data" must be an array of rows. Wrap a single root row in [ ].');
    const isEmitted = data === this.lastEmitted && isSameShape;
    const isReload = source ? source.reloadCount?.() !== this.seenReloadCount : !this.awaitsEcho;
    this.seenReloadCount = source?.reloadCount?.();
    this.lastBound = data;
    this.lastEmitted = null;
    this.awaitsEcho = this.hasOwnChanges = false;
    this.tree.expansion.rule = this.inputs.defaultExpanded();
    if (isEmitted) return;
    this.takeIn(() => this.tree.setData(data, shape), isReload, isReload && this.isAllNew(data));
    this.notify();
  }

  private takeIn(write: () => void, isReload: boolean, isAllNew: boolean): void {
    this.overlay.onConfirmedRows(() => {
      const afterwards = this.bindingWatchers.all().map((watch) => watch({ isReload, isAllNew }));
      write();
      this.loadCount++;
      for (const finish of afterwards) finish();
    });
  }

  /** A sample tells a reload from an app's change to a few rows. */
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
