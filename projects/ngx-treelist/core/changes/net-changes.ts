import { readField } from '../data/field';
import type { RowKey } from '../data/key-index';
import { NodeId, NONE, ROOT } from '../data/nodes';
import { changedFields, sameValue } from '../data/same-value';
import { RefusedChange } from '../data/shape';
import type { TreeIndex } from '../data/tree-index';
import type { TreeWriter } from '../tree-writer';
import { AppliedChange, applyChange } from './apply-change';
import type { Change } from './change';
import { inPlacingOrder, keyOrNull, nodeOfRef, withoutChildren } from './places';
import type { RowIdentities, RowRef } from './row-identities';

export type StagedState = 'created' | 'updated' | 'moved' | 'deleted';

export interface NetChange<T> {
  readonly change: Change<T>;
  /** The row as it shows, and as it was before the batch. A new row has no such item. */
  readonly item: T;
  readonly original: T | null;
}

interface StagedRow<T> {
  readonly original: T | null;
  readonly fields: Set<string>;
  isMoved: boolean;
  isDeleted: boolean;
}

/** Applies a batch's changes, and works out what they add up to. A deleted row stays in the model, marked. */
export class NetChanges<T> {
  /** Changes that the rows cannot take at present. */
  orphaned: Change<T>[] = [];
  private stagedRows = new Map<NodeId, StagedRow<T>>();
  /** The children that a parent had before the batch. */
  private oldChildren = new Map<NodeId, Int32Array>();
  private oldKeys = new Map<NodeId, RowKey>();

  constructor(
    private readonly writer: TreeWriter<T>,
    private readonly identities: RowIdentities,
  ) {}

  private get index(): TreeIndex<T> {
    return this.writer.index;
  }

  /** How many rows have a change. */
  get size(): number {
    return this.stagedRows.size + this.orphaned.length;
  }

  stateOf(node: NodeId): StagedState | undefined {
    const note = this.stagedRows.get(node);
    if (!note) return undefined;
    if (note.isDeleted) return 'deleted';
    if (!note.original) return 'created';
    return note.isMoved ? 'moved' : note.fields.size ? 'updated' : undefined;
  }

  isInDeletedBranch(node: NodeId): boolean {
    for (; this.stagedRows.size && node > ROOT; node = this.index.parentOf(node))
      if (this.stagedRows.get(node)?.isDeleted) return true;
    return false;
  }

  isFieldChanged(node: NodeId, field: string): boolean {
    const { original, fields } = this.stagedRows.get(node) ?? {};
    const now = this.index.items[node];
    return !!original && !!fields?.size && !sameValue(readField(original, field), readField(now, field));
  }

  /** The key that a row had before the batch, or when it was created. */
  oldKeyOf(row: RowRef | null): RowKey | null {
    const node = nodeOfRef(this.index, row);
    return this.oldKeys.get(node) ?? keyOrNull(this.index, node);
  }

  apply(change: Change<T>): AppliedChange<T> {
    try {
      const applied = change.type === 'delete' ? this.delete(change) : this.write(change);
      for (const [from, to] of change.type === 'create' ? [] : applied.renames)
        if (!this.oldKeys.has(this.index.find(to))) this.oldKeys.set(this.index.find(to), from);
      return applied;
    } catch (error) {
      if (error instanceof RefusedChange) this.orphaned.push(change);
      throw error;
    }
  }

  /** False if the row is not staged for deletion. */
  undelete(node: NodeId): boolean {
    const note = this.stagedRows.get(node);
    if (!note?.isDeleted) return false;
    note.isDeleted = false;
    this.dropUndone(node, note);
    return true;
  }

  /** In an order in which they can be applied. */
  list(): NetChange<T>[] {
    const { index, identities } = this;
    const refOf = (node: NodeId): RowRef | null => identities.of(keyOrNull(index, node));
    const [placings, updates, deletes]: NetChange<T>[][] = [[], [], []];
    for (const node of inPlacingOrder(index, this.stagedRows.keys())) {
      const { original, fields, isMoved, isDeleted } = this.stagedRows.get(node)!;
      const [row, item] = [refOf(node)!, original ? index.items[node] : withoutChildren(index, node)];
      const net = (change: Change<T>): NetChange<T> => ({ change, item, original });
      if (!original || isMoved) {
        const place = {
          row,
          parent: refOf(index.parentOf(node)),
          before: refOf(index.hierarchy.nextSibling(node)),
        };
        const hasTemporaryId = identities.isTemporary(row.key);
        placings.push(
          net(original ? { type: 'move', ...place } : { type: 'create', item, hasTemporaryId, ...place }),
        );
      }
      if (original && fields.size) {
        const values = Object.fromEntries([...fields].map((field) => [field, readField(item, field)]));
        updates.push(net({ type: 'update', row, values }));
      }
      if (isDeleted && !this.isInDeletedBranch(index.parentOf(node)))
        deletes.push(net({ type: 'delete', row }));
    }
    return [...placings, ...updates, ...deletes];
  }

  clear(): void {
    this.orphaned = [];
    this.stagedRows = new Map();
    this.oldChildren = new Map();
    this.oldKeys = new Map();
  }

  private write(change: Change<T>): AppliedChange<T> {
    const { index } = this;
    const node = change.type === 'create' ? index.items.length : index.find(change.row.key);
    const old = index.items[node];
    if (old && change.type !== 'create') this.rememberChildren(index.parentOf(node), change);
    if ('parent' in change) this.rememberChildren(nodeOfRef(index, change.parent), change);

    const applied = applyChange(this.writer, change);
    if (change.type === 'create') {
      if (!applied.reversal) throw new RefusedChange('duplicate-id', change.row.key);
      for (const each of index.hierarchy.subtree(node)) this.stagedRowOf(each, null);
    } else if (applied.reversal?.op === 'restore') {
      const note = this.stagedRowOf(node, old);
      if (applied.reversal.place) note.isMoved = !this.isInOldPlace(node);
      if (change.type === 'update')
        for (const field of changedFields(old, index.items[node])) note.fields.add(field);
      this.dropUndone(node, note);
    }
    return applied;
  }

  /** Deleting a branch that was added in this batch removes it outright. */
  private delete(change: Change<T>): AppliedChange<T> {
    const node = this.index.find(change.row.key);
    if (node === NONE) return { renames: [] };
    const isNew = (each: NodeId): boolean => this.stagedRows.get(each)?.original === null;
    const branch = isNew(node) ? this.index.hierarchy.subtree(node) : [node];
    if (!branch.every(isNew)) {
      this.stagedRowOf(node, this.index.items[node]).isDeleted = true;
      return { renames: [] };
    }
    for (const each of branch) this.stagedRows.delete(each);
    return applyChange(this.writer, change);
  }

  private stagedRowOf(node: NodeId, original: T | null): StagedRow<T> {
    if (!this.stagedRows.has(node))
      this.stagedRows.set(node, { original, fields: new Set(), isMoved: false, isDeleted: false });
    return this.stagedRows.get(node)!;
  }

  /** Forgets fields that have been changed back to their original values. */
  private dropUndone(node: NodeId, { fields }: StagedRow<T>): void {
    for (const field of fields) if (!this.isFieldChanged(node, field)) fields.delete(field);
    if (!this.stateOf(node)) this.stagedRows.delete(node);
  }

  private rememberChildren(parent: NodeId, change: Change<T>): void {
    const { parentIdField, named } = this.index.shape;
    const staysPut = change.type === 'update' && !named && !Object.hasOwn(change.values, parentIdField!);
    if (parent !== NONE && !staysPut && !this.oldChildren.has(parent))
      this.oldChildren.set(parent, this.index.childrenOf(parent).slice());
  }

  /** Whether a row stands as it did among the siblings that have not moved. */
  private isInOldPlace(node: NodeId): boolean {
    const parent = this.index.parentOf(node);
    const stays = (other: NodeId): boolean => {
      const note = this.stagedRows.get(other);
      return !note || (!!note.original && !note.isMoved);
    };
    const nextIn = (siblings: Int32Array): NodeId | undefined =>
      siblings.subarray(siblings.indexOf(node) + 1).find(stays);
    const old = this.oldChildren.get(parent);
    return !!old?.includes(node) && nextIn(old) === nextIn(this.index.childrenOf(parent));
  }
}
