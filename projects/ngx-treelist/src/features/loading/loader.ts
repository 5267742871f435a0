import { DestroyRef, inject, Injectable, signal } from '@angular/core';
import { toObservable } from '@angular/core/rxjs-interop';
import { NodeId, normalKey, ROOT, RowKey } from 'ngx-treelist/core';
import { filter, firstValueFrom, Observable, Subject } from 'rxjs';
import { refusalFrom } from '../../model/command-event';
import { EditGate } from '../../model/edit-gate';
import { Rows } from '../../model/rows';
import { misuse } from '../../shared/input-checks';
import { loadingMessages } from '../../shared/texts/loading-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { LoadQueue } from './load-queue';
import { replaceChildren } from './replace-children';
import { rowsOfReply } from './rows-of-reply';

/** Fetches a row's children. `signal` aborts, and an observable is unsubscribed, once the reply is not wanted. */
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

/** The requests for rows' children: which are open, which failed, and what becomes of the replies. */
@Injectable()
export class Loader<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly gate = inject(EditGate);
  private readonly messages = injectMessages(loadingMessages);
  private readonly editsClosed = toObservable(this.gate.isEditing).pipe(filter(() => !this.gate.isEditing()));
  private readonly queue = new LoadQueue(() => this.settings.limit());
  private readonly loads = new Map<RowKey, Load>();
  private readonly failures = new Map<RowKey, string>();
  private readonly complete = new WeakMap<object, Set<RowKey>>();
  private readonly revision = signal(0);

  /** The directive sets it. */
  settings!: LoadSettings<T>;
  /** What a row's type says about loading, if anything. */
  loadsByType: (node: NodeId) => boolean | undefined = () => undefined;
  readonly loaded = new Subject<{ key: RowKey; children: readonly T[] }>();
  readonly failed = new Subject<{ key: RowKey; error: unknown }>();

  constructor() {
    inject(DestroyRef).onDestroy(() => [...this.loads.keys()].forEach((key) => this.cancel(key)));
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
    if (node <= ROOT) return false;
    return this.loadsByType(node) ?? this.settings.hasChildren(this.rows.model().index.items[node]);
  }

  isUnloaded(node: NodeId): boolean {
    this.revision();
    const { index } = this.rows.model();
    if (index.hierarchy.childCount(node) || !this.isLoadable(node)) return false;
    return !this.completeKeys().has(normalKey(index.keyOf(node)));
  }

  /** Loads a row's children unless they are there, and resolves to whether they now are. */
  load(key: RowKey, isUrgent = true): Promise<boolean> {
    const isNeeded = this.isUnloaded(this.rows.nodeOf(key));
    const load = this.loads.get(normalKey(key)) ?? (isNeeded ? this.start(key) : null);
    if (load && isUrgent) this.queue.hurry(load.task);
    return load?.done ?? Promise.resolve(true);
  }

  /** Asks again. The reply to an earlier request is dropped, and whoever waits for it gets this one. */
  reload(key: RowKey): Promise<boolean> {
    const stale = this.loads.get(normalKey(key));
    stale?.abort.abort();
    const { task, done } = this.start(key);
    this.queue.hurry(task);
    stale?.settle(done);
    return done;
  }

  cancel(key: RowKey): void {
    const load = this.loads.get(normalKey(key));
    load?.abort.abort();
    if (load) this.finish(key, load, false);
  }

  /** Notes that a row has nothing left to load, even if it has no children. */
  markComplete(key: RowKey): void {
    this.completeKeys().add(normalKey(key));
    this.changed();
  }

  /** New `data` starts afresh; a store's rows are the same data however they are indexed. */
  private completeKeys(): Set<RowKey> {
    const owner = this.rows.source() ?? this.rows.model().index;
    if (!this.complete.has(owner)) this.complete.set(owner, new Set());
    return this.complete.get(owner)!;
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
      const known = new Set(this.keysOf(this.rows.model().index.childrenOf(this.rows.nodeOf(key))));
      const children = await this.fetch(key, signal);
      // Replacing rows would take an open editor with them.
      if (this.gate.isEditing() && this.hasLoadedChildren(key)) await firstValueFrom(this.editsClosed);
      if (signal.aborted) return;
      if (this.rows.nodeOf(key) <= ROOT) return this.finish(key, load, false);
      this.deliver(key, children, known);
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

  private async fetch(key: RowKey, signal: AbortSignal): Promise<readonly T[]> {
    const source = this.rows.source();
    if (source?.loadChildren) return source.loadChildren(key, signal);
    if (source) throw misuse('The rows come from a store, so its data source needs a "loadChildren".');
    const loadChildren = this.settings.loadChildren();
    if (!loadChildren) throw misuse('"hasChildren" needs "loadChildren", a function that fetches them.');
    const reply = loadChildren(this.rows.itemOf(key)!, { key, signal });
    const complaint = `"loadChildren" must give an array of rows, but did not for row ${JSON.stringify(key)}.`;
    return rowsOfReply(reply, signal, complaint);
  }

  private deliver(key: RowKey, children: readonly T[], known: ReadonlySet<RowKey>): void {
    const node = this.rows.nodeOf(key);
    for (const old of this.keysOf(this.rows.model().index.hierarchy.subtree(node))) {
      this.completeKeys().delete(old);
      this.failures.delete(old);
      if (old !== normalKey(key)) this.cancel(old);
    }
    // A store has taken them in itself.
    if (!this.rows.source())
      this.rows.write((writer, model) => replaceChildren(writer, model, node, children, known));
    if (!this.hasLoadedChildren(key)) this.markComplete(key);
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
