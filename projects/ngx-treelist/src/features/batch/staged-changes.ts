import {
  changedFields,
  NodeId,
  NONE,
  normalKey,
  readField,
  ROOT,
  RowKey,
  sameValue,
  TreeIndex,
  TreeModel,
  TreeWriter,
} from 'ngx-treelist/core';
import type { Staging } from '../../changes/applier';
import { inPlacingOrder, keyOrNull, withoutChildren } from '../../changes/operation';
import type { TreeListBatchChange } from '../../model/command-event';
import type { Overlay } from '../../model/rows';
import { applyChangeSet } from './change-set';
import { withoutRow } from './without-row';

export type StagedState = 'created' | 'updated' | 'moved' | 'deleted';

interface Entry<T> {
  /** The row's key and item before the batch. A new row has no such item. */
  readonly key: RowKey;
  readonly original: T | null;
  readonly fields: Set<string>;
  isMoved: boolean;
  isDeleted: boolean;
}

/** The changes of a batch. They are written to the model, so every feature sees them, and can be lifted out of it. */
export class StagedChanges<T> implements Staging<T>, Overlay {
  /** Changes to rows that have left the data. They are laid again if the rows come back. */
  stranded: readonly TreeListBatchChange<T>[] = [];
  private entries = new Map<NodeId, Entry<T>>();
  /** What takes each write back, oldest first. */
  private journal: (() => void)[] = [];
  /** The children that a parent had before the batch. */
  private oldChildren = new Map<NodeId, Int32Array>();
  /** The keys that rows had before an ancestor's path changed. */
  private oldKeys = new Map<NodeId, RowKey>();
  private readonly temporaryIds = new Set<RowKey>();
  private readonly writer: TreeWriter<T>;

  constructor(private readonly model: TreeModel<T>) {
    this.writer = new TreeWriter(model);
  }

  private get index(): TreeIndex<T> {
    return this.model.index;
  }

  /** How many rows have a change. */
  get size(): number {
    return this.entries.size + this.stranded.length;
  }

  stateOf(node: NodeId): StagedState | undefined {
    const entry = this.entries.get(node);
    if (!entry) return undefined;
    if (entry.isDeleted) return 'deleted';
    if (!entry.original) return 'created';
    return entry.isMoved ? 'moved' : entry.fields.size ? 'updated' : undefined;
  }

  isInDeletedBranch(node: NodeId): boolean {
    for (; this.entries.size && node > ROOT; node = this.index.parentOf(node))
      if (this.entries.get(node)?.isDeleted) return true;
    return false;
  }

  isFieldChanged(node: NodeId, field: string): boolean {
    const { original, fields } = this.entries.get(node) ?? {};
    return (
      !!original &&
      !!fields?.size &&
      !sameValue(readField(original, field), readField(this.index.items[node], field))
    );
  }

  /** The key that the change set has for a row. */
  keyOf(node: NodeId): RowKey | null {
    return this.entries.get(node)?.key ?? this.oldKeys.get(node) ?? keyOrNull(this.index, node);
  }

  temporaryId(): RowKey {
    const isNumeric = typeof this.index.freeId() === 'number';
    for (let count = this.temporaryIds.size + 1; ; count++) {
      const id = isNumeric ? -count : `new-${count}`;
      if (this.index.find(id) !== NONE || this.temporaryIds.has(id)) continue;
      this.temporaryIds.add(id);
      return id;
    }
  }

  insert(rows: readonly T[], parent: NodeId, before: NodeId = NONE): Int32Array {
    this.noteChildren(parent);
    const tops = this.writer.insert(rows, parent, before);
    for (const top of tops) {
      for (const node of this.index.hierarchy.subtree(top)) this.enter(node, null);
      this.journal.push(() => this.writer.remove(top));
    }
    return tops;
  }

  update(node: NodeId, item: T): void {
    const old = this.index.items[node];
    const parent = this.writer.checkUpdate(node, item);
    const entry = this.entries.get(node) ?? this.enter(node, old);
    const putBack = parent === this.index.parentOf(node) ? null : this.leave(node, parent);
    if (!this.index.shape.sameLink(old, item)) this.noteKeysBelow(node);
    this.writer.update(node, item);
    this.journal.push(() => (this.writer.update(node, old), putBack?.()));
    if (putBack) entry.isMoved = !this.isInOldPlace(node);
    for (const field of changedFields(old as never, item as never)) entry.fields.add(field);
    this.dropUndone(node, entry);
  }

  move(node: NodeId, parent: NodeId, before: NodeId = NONE): void {
    this.writer.checkMove(node, parent);
    const old = this.index.items[node];
    const entry = this.entries.get(node) ?? this.enter(node, old);
    const putBack = this.leave(node, parent);
    this.noteKeysBelow(node);
    this.writer.move(node, parent, before);
    this.journal.push(() => (putBack(), this.writer.update(node, old)));
    entry.isMoved = !this.isInOldPlace(node);
    this.dropUndone(node, entry);
  }

  /** The row stays in view, marked, unless it and all below it are new. */
  remove(node: NodeId): void {
    const isNew = (each: NodeId): boolean => this.entries.get(each)?.original === null;
    if (isNew(node) && this.index.hierarchy.subtree(node).every(isNew)) this.revert(node);
    else (this.entries.get(node) ?? this.enter(node, this.index.items[node])).isDeleted = true;
  }

  undelete(key: RowKey): boolean {
    const entry = this.entries.get(this.index.find(key));
    if (!entry?.isDeleted) return false;
    entry.isDeleted = false;
    this.dropUndone(this.index.find(key), entry);
    return true;
  }

  /** Drops a row's changes, and returns the keys of the rows that this affects. */
  revert(node: NodeId): RowKey[] {
    const { kept, dropped } = withoutRow(this.changes(), this.keyOf(node)!);
    const { stranded } = this;
    this.clear();
    this.lay([...kept, ...stranded]);
    return dropped;
  }

  /** The net changes, in an order in which they can be applied. */
  changes(): TreeListBatchChange<T>[] {
    const { index } = this;
    const [placings, updates, deletes]: TreeListBatchChange<T>[][] = [[], [], []];
    for (const node of inPlacingOrder(index, this.entries.keys())) {
      const { key, original, fields, isMoved, isDeleted } = this.entries.get(node)!;
      const item = index.items[node];
      const place = {
        parentKey: this.keyOf(index.parentOf(node)),
        beforeKey: this.keyOf(index.hierarchy.nextSibling(node)),
      };
      const hasTemporaryId = this.temporaryIds.has(normalKey(index.keyOf(node)));
      if (!original)
        placings.push({ type: 'create', key, item: withoutChildren(index, node), hasTemporaryId, ...place });
      else if (isMoved) placings.push({ type: 'move', key, item, ...place });
      if (original && fields.size) {
        const changes = Object.fromEntries([...fields].map((field) => [field, readField(item, field)]));
        updates.push({ type: 'update', key, item, originalItem: original, changes });
      }
      if (isDeleted && !this.isInDeletedBranch(index.parentOf(node)))
        deletes.push({ type: 'delete', key, item });
    }
    return [...placings, ...updates, ...deletes];
  }

  lift(): () => void {
    const changes = [...this.changes(), ...this.stranded];
    this.clear();
    return () => this.lay(changes);
  }

  /** Leaves the model as it was before the batch. */
  clear(): void {
    for (const takeBack of this.journal.reverse()) takeBack();
    this.journal = [];
    this.stranded = [];
    this.entries = new Map();
    this.oldChildren = new Map();
    this.oldKeys = new Map();
  }

  private lay(changes: readonly TreeListBatchChange<T>[]): void {
    if (changes.length) this.stranded = applyChangeSet(this, this.index, changes).stranded;
  }

  private enter(node: NodeId, original: T | null): Entry<T> {
    const entry = {
      key: this.keyOf(node)!,
      original,
      fields: new Set<string>(),
      isMoved: false,
      isDeleted: false,
    };
    this.entries.set(node, entry);
    return entry;
  }

  /** What is as it was before the batch is no change. */
  private dropUndone(node: NodeId, { fields }: Entry<T>): void {
    for (const field of fields) if (!this.isFieldChanged(node, field)) fields.delete(field);
    if (!this.stateOf(node)) this.entries.delete(node);
  }

  /** Notes that a row is about to go to `parent`, and returns what puts it back. */
  private leave(node: NodeId, parent: NodeId): () => void {
    const [oldParent, oldBefore] = [this.index.parentOf(node), this.index.hierarchy.nextSibling(node)];
    this.noteChildren(oldParent);
    this.noteChildren(parent);
    return () => this.writer.move(node, oldParent, oldBefore);
  }

  private noteChildren(parent: NodeId): void {
    if (!this.oldChildren.has(parent)) this.oldChildren.set(parent, this.index.childrenOf(parent).slice());
  }

  private noteKeysBelow(top: NodeId): void {
    if (!this.index.shape.named) return;
    for (const node of this.index.hierarchy.subtree(top)) this.oldKeys.set(node, this.keyOf(node)!);
  }

  /** Whether a row stands as it did among the siblings that have not moved. */
  private isInOldPlace(node: NodeId): boolean {
    const parent = this.index.parentOf(node);
    const stays = (other: NodeId): boolean => {
      const entry = this.entries.get(other);
      return !entry || (!!entry.original && !entry.isMoved);
    };
    const nextIn = (siblings: Int32Array): NodeId | undefined =>
      siblings.subarray(siblings.indexOf(node) + 1).find(stays);
    const old = this.oldChildren.get(parent)!;
    return old.includes(node) && nextIn(old) === nextIn(this.index.childrenOf(parent));
  }
}
