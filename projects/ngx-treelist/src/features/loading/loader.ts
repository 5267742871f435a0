import { DestroyRef, inject, Injectable, signal } from '@angular/core';
import { toObservable } from '@angular/core/rxjs-interop';
import { NodeId, normalKey, replaceChildren, ROOT, RowKey, TaskQueue } from 'ngx-treelist/core';
import { filter, firstValueFrom, Observable, Subject } from 'rxjs';
import { refusalFrom } from '../../changes/refusal';
import { Sender } from '../../changes/sender';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import { EditGate } from '../../model/edit-gate';
import { Rows } from '../../model/rows';
import { usageError } from '../../shared/input-checks';
import { Registry } from '../../shared/registry';
import { loadingMessages } from '../../shared/texts/loading-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { LoadedBranches } from './loaded-branches';
import { rowsOfReply } from './rows-of-reply';

/**
 * A function that fetches a row's children. When the reply is no longer needed, `signal` aborts and an observable is
 * unsubscribed.
 */
export type TreeListLoadChildren<T> = (
  item: T,
  context: { readonly key: RowKey; readonly signal: AbortSignal },
) => PromiseLike<readonly T[]> | Observable<readonly T[]> | readonly T[];

export interface LoadSettings<T> {
  hasChildren(item: T): boolean;
  loadChildren(): TreeListLoadChildren<T> | undefined;
  limit(): number;
}

interface Load {
  readonly abort: AbortController;
  readonly task: () => Promise<void>;
  readonly done: Promise<boolean>;
  readonly settle: (outcome: boolean | Promise<boolean>) => void;
}

/** Runs the requests for rows' children, tracks which are pending or have failed, and applies the replies. */
@Injectable()
export class Loader<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly gate = inject(EditGate);
  private readonly messages = injectMessages(loadingMessages);
  private readonly editsClosed = toObservable(this.gate.isEditing).pipe(filter(() => !this.gate.isEditing()));
  private readonly queue = new TaskQueue(() => this.inputs.last()?.limit() ?? 0);
  private readonly loads = new Map<RowKey, Load>();
  private readonly failures = new Map<RowKey, string>();
  private readonly branches = inject<LoadedBranches<T>>(LoadedBranches);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly sender = inject<Sender<T>>(Sender);
  private readonly revision = signal(0);

  readonly inputs = new Registry<LoadSettings<T>>();
  /** What a row's type says about loading, if anything. */
  readonly loadsByType = new Registry<(node: NodeId) => boolean | undefined>();
  readonly loaded = new Subject<{ key: RowKey; children: readonly T[] }>();
  readonly failed = new Subject<{ key: RowKey; error: unknown }>();

  constructor() {
    inject(DestroyRef).onDestroy(() => [...this.loads.keys()].forEach((key) => this.cancel(key)));
  }

  get settings(): LoadSettings<T> {
    return this.inputs.last()!;
  }

  isLoading(key: RowKey): boolean {
    this.revision();
    return this.loads.has(normalKey(key));
  }

  failureOf(key: RowKey): string | undefined {
    this.revision();
    return this.failures.get(normalKey(key));
  }

  /** Whether the row's children come from the loader, be they loaded or not. */
  isLoadable(node: NodeId): boolean {
    // A search through the levels may go on after the list, and its settings, have gone.
    if (node <= ROOT || !this.inputs.last()) return false;
    return this.loadsByType.last()?.(node) ?? this.settings.hasChildren(this.rows.model().index.items[node]);
  }

  isUnloaded(node: NodeId): boolean {
    return this.isLoadable(node) && !this.branches.has(node);
  }

  /** Loads a row's children unless they are there, and resolves to whether they now are. */
  load(key: RowKey, isUrgent = true): Promise<boolean> {
    const isNeeded = this.isUnloaded(this.rows.nodeOf(key));
    const load = this.loads.get(normalKey(key)) ?? (isNeeded ? this.start(key) : null);
    if (load && isUrgent) this.queue.prioritise(load.task);
    return load?.done ?? Promise.resolve(true);
  }

  /** Loads the children again. An earlier request is aborted, and its callers get the result of this one. */
  reload(key: RowKey): Promise<boolean> {
    const stale = this.loads.get(normalKey(key));
    stale?.abort.abort();
    const { task, done } = this.start(key);
    this.queue.prioritise(task);
    stale?.settle(done);
    return done;
  }

  cancel(key: RowKey): void {
    const load = this.loads.get(normalKey(key));
    load?.abort.abort();
    if (load) this.finish(key, load, false);
  }

  private start(key: RowKey): Load {
    let settle!: Load['settle'];
    const done = new Promise<boolean>((resolve) => (settle = resolve));
    const load: Load = { abort: new AbortController(), task: () => this.run(key, load), done, settle };
    this.loads.set(normalKey(key), load);
    this.failures.delete(normalKey(key));
    this.changed();
    this.queue.add(load.task);
    return load;
  }

  private async run(key: RowKey, load: Load): Promise<void> {
    const { signal } = load.abort;
    if (signal.aborted) return;
    if (this.rows.nodeOf(key) <= ROOT) return this.finish(key, load, false);
    try {
      let known: Set<RowKey>;
      let children: readonly T[] | null;
      do {
        known = new Set(this.keysOf(this.rows.model().index.childrenOf(this.rows.nodeOf(key))));
        children = await this.fetchUnlessStale(key, signal);
        this.rows.sync();
      } while (!children && !signal.aborted && this.rows.nodeOf(key) > ROOT);
      if (signal.aborted) return;
      if (!children || this.rows.nodeOf(key) <= ROOT) return this.finish(key, load, false);
      this.applyChildren(key, children, known);
      this.finish(key, load, true);
      this.loaded.next({ key, children });
    } catch (error) {
      if (signal.aborted) return;
      const { branchNotLoaded } = this.messages();
      this.failures.set(normalKey(key), refusalFrom(error, branchNotLoaded).message ?? branchNotLoaded);
      this.finish(key, load, false);
      this.failed.next({ key, error });
    }
  }

  /** Null if the reply may be from before a change to the branch that has been confirmed since. */
  private async fetchUnlessStale(key: RowKey, signal: AbortSignal): Promise<readonly T[] | null> {
    const row = this.rows.identities.of(key);
    let isStale = false;
    const watch = this.sender.confirmed.subscribe(({ dependencies, changes }) => {
      isStale ||=
        dependencies.has(row) || changes.some((change) => 'parent' in change && change.parent === row);
    });
    try {
      const children = await this.fetch(key, signal);
      // A store has already added the children, and handles stale replies itself.
      if (this.rows.source()) return children;
      // Replacing the rows would destroy an open editor.
      if (this.gate.isEditing() && this.hasLoadedChildren(key)) await firstValueFrom(this.editsClosed);
      // A row whose move is still being saved would end up under both parents, or under neither.
      const moving = this.unsaved
        .structuralEntries()
        .filter(
          ({ status, dependencies, changes }) =>
            status === 'sent' && dependencies.has(row) && changes[0].type !== 'create',
        );
      if (moving.length) await Promise.all(moving.map(({ settled }) => settled.promise));
      return isStale ? null : children;
    } finally {
      watch.unsubscribe();
    }
  }

  private async fetch(shownKey: RowKey, signal: AbortSignal): Promise<readonly T[]> {
    const { key, item } = this.asConfirmed(shownKey);
    const source = this.rows.source();
    if (source?.loadChildren) return source.loadChildren(key, signal);
    if (source) throw usageError('The rows come from a store, so its data source needs a "loadChildren".');
    const loadChildren = this.settings.loadChildren();
    if (!loadChildren) throw usageError('"hasChildren" needs "loadChildren", a function that fetches them.');
    const reply = loadChildren(item, { key, signal });
    const errorMessage = `"loadChildren" must give an array of rows, but did not for row ${JSON.stringify(key)}.`;
    return rowsOfReply(reply, signal, errorMessage);
  }

  /** A staged move or rename gives a row a path that the server does not know yet. */
  private asConfirmed(key: RowKey): { key: RowKey; item: T } {
    const row = this.rows.identities.of(key);
    const read = (): { key: RowKey; item: T } => ({ key: row.key, item: this.rows.itemOf(row.key)! });
    const confirmed = this.rows.overlay.isEmpty ? read() : this.rows.onConfirmedRows(read);
    return confirmed.item ? confirmed : read();
  }

  private applyChildren(key: RowKey, children: readonly T[], known: ReadonlySet<RowKey>): void {
    const [row, node] = [this.rows.identities.of(key), this.rows.nodeOf(key)];
    for (const old of this.keysOf(this.rows.model().index.hierarchy.subtree(node))) {
      this.branches.set(old, undefined);
      this.failures.delete(old);
      if (old !== normalKey(key)) this.cancel(old);
    }
    // A store has already added the children.
    if (!this.rows.source())
      this.rows.writeLoaded((writer) => replaceChildren(writer, writer.index.find(row.key), children, known));
    this.branches.set(row.key, true);
  }

  private hasLoadedChildren(key: RowKey): boolean {
    return this.rows.model().index.hierarchy.childCount(this.rows.nodeOf(key)) > 0;
  }

  private keysOf(nodes: Iterable<NodeId>): RowKey[] {
    const { index } = this.rows.model();
    return Array.from(nodes, (node) => normalKey(index.keyOf(node)));
  }

  private finish(key: RowKey, load: Load, isLoaded: boolean): void {
    this.loads.delete(normalKey(key));
    this.changed();
    load.settle(isLoaded);
  }

  private changed(): void {
    this.revision.update((revision) => revision + 1);
  }
}
