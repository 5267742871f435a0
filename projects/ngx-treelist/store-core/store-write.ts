import { TreeListBatchChange, TreeListSavedRow, ɵfromBatchChange } from 'ngx-treelist';
import {
  changedFields,
  FieldValues,
  identifyNewRows,
  isBlank,
  mergeReply,
  NONE,
  normalKey,
  readFields,
  RowIdentities,
  RowKey,
  sameKey,
  savedRowsIn,
  TreeIndex,
  withField,
  withFields,
} from 'ngx-treelist/core';
import { rollbackPatch } from './patches';
import type { LoggedRows, StoreRows } from './store-rows';
import type { RowsPatch, TreeListRequest } from './types';

export interface StoreContext<T> {
  readonly storeRows: StoreRows<T>;
  state(): LoggedRows<T>;
  /** Goes up whenever rows or children have been loaded. */
  loadCount(): number;
}

interface Patched<T> {
  readonly item: T;
  readonly patch?: RowsPatch<T>;
}

/** The patches that one request makes, each worked out from the rows as they are at that moment. */
export class StoreWrite<T> {
  /** What the data source is given. */
  readonly item: T;
  private readonly values: FieldValues = {};
  private readonly wasThere: (id: unknown) => boolean;
  private readonly loadsBefore: number;
  /** The row's key while the change is shown optimistically. */
  private optimisticKey: RowKey | undefined;

  constructor(
    private readonly request: TreeListRequest<T>,
    reviewed: T,
    private readonly context: StoreContext<T>,
  ) {
    const { command, key, originalItem, changes = {} } = request;
    const now = this.index.items[this.index.find(key)];
    this.item = reviewed;
    this.wasThere = this.index.idsSoFar();
    this.loadsBefore = context.loadCount();
    if (command !== 'update') return;
    this.values = readFields(reviewed, [
      ...Object.keys(changes),
      ...changedFields(originalItem ?? now ?? reviewed, reviewed),
    ]);
    // An earlier write to the row may have finished, or been rolled back, while this one waited.
    if (now && originalItem && now !== originalItem) this.item = withFields(now, this.values);
  }

  private get index(): TreeIndex<T> {
    return this.context.storeRows.indexOf(this.context.state().rows);
  }

  /** Returns the patch that applies the change optimistically. */
  applyOptimistically(): Required<Patched<T>> {
    const item = this.request.command === 'create' ? this.createView().item : this.item;
    const [id, old] = [this.index.shape.idOf(item), this.index.items[this.index.find(this.request.key)]];
    const patch = this.patchFor(item, this.request.key!, this.values);
    this.optimisticKey = old && sameKey(id, this.index.shape.idOf(old)) ? this.request.key! : (id as RowKey);
    return { item, patch };
  }

  /** `hasServer` says whether a data source has stored the change. */
  confirm(reply: unknown, hasServer: boolean): Patched<T> {
    const { request, optimisticKey, index } = this;
    if (request.command === 'batch')
      return { item: this.item, patch: this.confirmBatch(request.changeSet!, reply, hasServer) };
    const item =
      request.command === 'create' || request.command === 'update'
        ? mergeReply(this.item, reply, index.shape)
        : this.item;
    if (request.command === 'create') return this.confirmCreate(item, hasServer);
    if (request.command !== 'update')
      return { item, patch: optimisticKey === undefined ? this.patchFor(item, request.key!) : undefined };
    const values = readFields(item, [...Object.keys(this.values), ...changedFields(this.item, item)]);
    const key =
      optimisticKey !== undefined && index.find(optimisticKey) !== NONE ? optimisticKey : request.key!;
    return { item, patch: this.patchFor(item, key, values) };
  }

  rollBack(): RowsPatch<T> | undefined {
    const entry = this.context.state().unconfirmed?.find(({ id }) => id === this.request.id);
    return entry && rollbackPatch(this.index, entry.reversals);
  }

  private confirmCreate(reply: T, hasServer: boolean): Patched<T> {
    const { optimisticKey, index } = this;
    const view = { ...this.createView(), item: this.item };
    const item = this.identify([view], new Map([[normalKey(view.key), reply]]), hasServer).at(0)?.item;
    const id = item && index.shape.idOf(item);
    const isLoaded = !item || (index.find(id) !== NONE && !sameKey(id, optimisticKey));
    if (index.find(optimisticKey) === NONE)
      return { item: item ?? reply, patch: isLoaded ? undefined : this.patchFor(item, id as RowKey) };
    if (isLoaded) return { item: item ?? reply, patch: { op: 'remove', key: optimisticKey! } };
    return {
      item,
      patch: this.replacing(
        optimisticKey!,
        item,
        readFields(
          item,
          changedFields(view.item, item).concat(view.hasTemporaryId ? index.shape.idField : []),
        ),
      ),
    };
  }

  private confirmBatch(
    changes: readonly TreeListBatchChange<T>[],
    reply: unknown,
    hasServer: boolean,
  ): RowsPatch<T> {
    const replies = savedRowsIn(reply);
    const answered = changes.filter(({ key }) => replies.has(normalKey(key)));
    const items = new Map(
      answered.map(({ key, item }) => [
        normalKey(key),
        mergeReply(item, replies.get(normalKey(key)), this.index.shape),
      ]),
    );
    const created = this.identify(changes, items, hasServer);
    const isIdentified = new Set(created.map(({ key }) => key));
    const others = answered
      .filter(({ type }) => type !== 'create')
      .map(({ key }) => ({ key, item: items.get(normalKey(key))! }));
    return {
      op: 'changes',
      changes: changes.filter(({ type, key }) => type !== 'create' || isIdentified.has(key)),
      saved: [...created, ...others],
    };
  }

  /** Gives the new rows their ids. It leaves out rows that a load has already brought and that cannot be identified. */
  private identify(
    views: readonly TreeListBatchChange<T>[],
    saved: ReadonlyMap<RowKey, T>,
    hasServer: boolean,
  ): TreeListSavedRow<T>[] {
    const identities = new RowIdentities();
    const optimistic = this.context.state().unconfirmed?.flatMap(({ reversals }) => reversals) ?? [];
    const newRows = identifyNewRows(
      this.index,
      views.map((view) => ɵfromBatchChange(view, identities)),
      {
        savedItemOf: ({ key }) => saved.get(normalKey(key)),
        isKnown: (key) =>
          this.wasThere(key) ||
          optimistic.some((reversal) => reversal.op === 'remove' && sameKey(reversal.key, key)),
        wasReloaded: this.context.loadCount() > this.loadsBefore,
        hasServer,
      },
    );
    return [...newRows].flatMap(([{ key }, row]) => (row ? { key, item: row.item } : []));
  }

  private createView(): Extract<TreeListBatchChange<T>, { type: 'create' }> {
    const { id, temporaryKey, parentKey } = this.request;
    const { shape } = this.index;
    const own = shape.idOf(this.item);
    const isAmended = !sameKey(own, shape.idOf(this.request.item));
    const hasTemporaryId = isBlank(own) || (temporaryKey !== undefined && !isAmended);
    const key = hasTemporaryId ? (temporaryKey ?? `unsaved:${id}`) : (own as RowKey);
    const item = hasTemporaryId ? withField(this.item, shape.idField, key) : this.item;
    return { type: 'create', key, item, hasTemporaryId, parentKey, beforeKey: null };
  }

  private patchFor(item: T, key: RowKey, values?: FieldValues): RowsPatch<T> {
    const { command, keys = [], parentKey, position, beforeKey } = this.request;
    if (command === 'delete') return { op: 'remove', key };
    if (command === 'update') return this.replacing(key, item, values!);
    if (command === 'move') {
      const changes = keys.map(
        (each) => ({ type: 'move', key: each, item, parentKey, beforeKey: beforeKey ?? null }) as const,
      );
      return { op: 'changes', changes, saved: [] };
    }
    const before = this.index.find(beforeKey);
    const isLast = beforeKey === undefined ? position === 'bottom' : before === NONE;
    const at = isLast
      ? Number.MAX_SAFE_INTEGER
      : before === NONE
        ? 0
        : this.index.hierarchy.positionOf(before);
    return { op: 'insert', rows: [item], parentKey, position: at };
  }

  private replacing(key: RowKey, saved: T, values: FieldValues): RowsPatch<T> {
    const { storeRows, state } = this.context;
    const item = withFields(storeRows.itemIn(state().rows, key) ?? saved, values);
    storeRows.checkUpdate(state().rows, key, item);
    return { op: 'replace', key, item, values };
  }
}
