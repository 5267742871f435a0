import { computed, effect, inject, Injectable, Signal, signal, untracked } from '@angular/core';
import {
  NodeId,
  NONE,
  readField,
  ROOT,
  RowKey,
  shapeOf,
  TreeFields,
  TreeIndex,
  TreeModel,
  TreeWriter,
} from 'ngx-treelist/core';
import { misuse } from '../shared/input-checks';
import { ColumnLayout } from './column-layout';
import { Extensions } from './extensions';
import { Query } from './query';
import type { RemoteRows } from './remote-rows';
import { injectInputs, InputsHolder } from './tree-list-inputs';

const NO_ROWS: readonly never[] = [];
const NEVER_EQUAL = { equal: (): boolean => false };

/** Rows that come from somewhere other than the `data` input, such as a store. Accepted changes come back through `rows`. */
export interface RowSource<T> {
  readonly rows: Signal<readonly T[] | null | undefined>;
  readonly loading: Signal<boolean>;
  readonly fields: TreeFields;
  /** Resolves once the row's children are in `rows`. */
  readonly loadChildren?: (key: RowKey, signal: AbortSignal) => Promise<readonly T[]>;
}

/** Changes that show in the model, but are not part of the data. */
export interface Overlay {
  /** Takes them out of the model, and returns what puts them back. */
  lift(): () => void;
}

/** The model as a signal, kept in step with the inputs. */
@Injectable()
export class Rows<T> {
  private readonly inputs = injectInputs<T>();
  private readonly query = inject<Query<T>>(Query);
  private readonly dataChanges = inject(InputsHolder).dataChanges;
  /** The model without a subscription to it, for code that runs while it is being bound. */
  readonly tree = new TreeModel(shapeOf<T>({ idField: 'id' }));
  private readonly revision = signal(0);
  private lastEmitted: readonly T[] | null = null;
  private isGathering = false;
  private dueEmission: ReturnType<typeof setTimeout> | null = null;

  overlay: Overlay | null = null;
  readonly source = signal<RowSource<T> | null>(null);
  /** Set in server mode. */
  readonly remote = signal<RemoteRows<T> | null>(null);
  /** Rows written as markup. They stand in for `data`, so the list applies changes to them itself. */
  readonly declared = signal<Pick<RowSource<T>, 'rows' | 'fields'> | null>(null);
  /** The rows for `dataChange`. A feature that puts rows of its own in the model leaves them out here. */
  toData = (index: TreeIndex<T>): T[] => index.toData();
  readonly loading = computed(() => this.inputs.loading() || !!this.source()?.loading());
  /** Use it to check a change; make changes through `write`. */
  readonly writer = new TreeWriter(this.tree);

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

  private readonly bound = computed(() => {
    const [data, shape] = [this.data(), this.shape()];
    if (!Array.isArray(data)) throw misuse('"data" must be an array of rows. Wrap a single root row in [ ].');
    untracked(() => {
      this.tree.expansion.rule = this.inputs.defaultExpanded();
      if (data !== this.lastEmitted || shape !== this.tree.index.shape)
        this.beneathStaged(() => this.tree.setData(data, shape));
      this.lastEmitted = null;
    });
  }, NEVER_EQUAL);

  /** The model changes in place, so this notifies after every change, with the same object. */
  readonly model = computed(() => {
    this.bound();
    this.revision();
    const remote = this.remote();
    const [sort, filter] = remote
      ? [NO_ROWS, remote.filterRule()]
      : [this.query.sortRules(), this.query.filterRule()];
    untracked(() => {
      this.tree.setSort(sort);
      this.tree.setFilter(filter);
    });
    return this.tree;
  }, NEVER_EQUAL);

  constructor() {
    // A path segment that has no row has no fields either, so its own name stands in.
    const layout = inject(ColumnLayout);
    inject<Extensions<T>>(Extensions).cellTexts.add(({ node, item }, column) => {
      if (!this.tree.index.fillers.has(node)) return undefined;
      const path = readField(item, this.fields().pathField!) as string | string[];
      const segments = Array.isArray(path) ? path : path.split(this.fields().pathSeparator ?? '/');
      return column === layout.treeColumn() ? segments.at(-1) : '';
    });
    const problems = computed(() => (this.bound(), this.tree.index.problems));
    effect(() => {
      if (problems().length) untracked(() => this.inputs.dataProblems.emit(problems()));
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

  /** A test for the ids that are in use now, which later additions do not affect. */
  idsSoFar(): (id: unknown) => boolean {
    const { index } = this.model();
    const nextNode = index.items.length;
    return (id) => index.find(id) !== NONE && index.find(id) < nextNode;
  }

  /** Changes the model without changing the data. */
  update<R>(change: (model: TreeModel<T>) => R): R {
    return untracked(() => {
      const result = change(this.model());
      this.revision.update((revision) => revision + 1);
      return result;
    });
  }

  /** Changes the data, and hands out the new array. */
  write<R>(change: (writer: TreeWriter<T>, model: TreeModel<T>) => R): R {
    const result = this.update((model) => this.beneathStaged(() => change(this.writer, model)));
    if (this.isGathering) this.dueEmission ??= setTimeout(() => this.emit());
    else this.emit();
    return result;
  }

  /** Runs many writes, handing out one array for all that come in the same task. */
  async gathering<R>(writes: () => Promise<R>): Promise<R> {
    this.isGathering = true;
    try {
      return await writes();
    } finally {
      this.isGathering = false;
      if (this.dueEmission) this.emit();
    }
  }

  /** Works on the data as it is without the staged changes. */
  beneathStaged<R>(work: () => R): R {
    const layAgain = this.overlay?.lift();
    try {
      return work();
    } finally {
      layAgain?.();
    }
  }

  private emit(): void {
    clearTimeout(this.dueEmission ?? undefined);
    this.dueEmission = null;
    // Copying a million rows takes milliseconds, which a list that nobody listens to is spared.
    if (!this.dataChanges.observed) return;
    this.dataChanges.next((this.lastEmitted = this.beneathStaged(() => this.toData(this.tree.index))));
  }
}
