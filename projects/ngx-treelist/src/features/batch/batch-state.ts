import { computed, inject, Injectable, signal } from '@angular/core';
import { Change, NetChanges, NodeId, normalKey, RowKey, RowRef } from 'ngx-treelist/core';
import { toBatchChange } from '../../changes/change-views';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import type { TreeListBatchChange, TreeListRowError } from '../../model/command-event';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { BatchEntry } from './batch-entry';

/** A list's staged changes as signals, and what the last save found wrong with them. */
@Injectable()
export class BatchState<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly net = new NetChanges(this.rows.writer, this.rows.identities);

  readonly entry = new BatchEntry(this.net);
  /** The changes are part of the model, and so change with it. */
  readonly watched = computed(() => (this.rows.model(), this.net), { equal: () => false });
  readonly count = computed(() => this.watched().size);
  /** A batch outlasts a change of edit mode, so that nothing staged is lost. */
  readonly isActive = computed(
    () => this.inputs.editMode() === 'batch' || this.count() > 0 || this.isSaving(),
  );
  readonly isSaving = signal(false);
  readonly errors = signal<ReadonlyMap<RowKey, TreeListRowError>>(new Map());

  /** The net changes in their public form. Rows are identified by the keys that they had before the batch. */
  readonly changes = computed<readonly TreeListBatchChange<T>[]>(() => {
    const { idField } = this.rows.model().index.shape;
    return this.net
      .list()
      .map(({ change, item, original }) =>
        toBatchChange(change, { item, original, idField }, (row) => this.net.oldKeyOf(row)),
      );
  });

  errorOf(node: NodeId): TreeListRowError | undefined {
    if (!this.errors().size || !this.watched().stateOf(node)) return undefined;
    return this.errors().get(normalKey(this.net.oldKeyOf({ key: this.rows.tree.index.keyOf(node) })));
  }

  /** To be called inside `Rows.update`. */
  add(changes: readonly Change<T>[]): void {
    const { entry } = this;
    const { overlay, tree } = this.rows;
    if (!this.unsaved.has(entry)) {
      entry.changes = [];
      entry.isShown = true;
      entry.status = 'staged';
      this.unsaved.add(entry);
      overlay.add(entry);
    }
    for (const change of changes) {
      entry.items.set(
        change.row,
        change.type === 'create' ? change.item : tree.index.items[tree.index.find(change.row.key)],
      );
      entry.changes.push(change);
      overlay.append(entry, change);
    }
    this.dropIfEmpty();
  }

  /** False if the row's delete is not staged. */
  undelete(key: RowKey): boolean {
    const isUndeleted = this.rows.update(({ index }) => this.net.undelete(index.find(key)));
    if (isUndeleted) this.dropIfEmpty();
    return isUndeleted;
  }

  /** Keeps some of the net changes. The keys of dropped new rows are retired, so that no selection still holds them. */
  keep(choose: (changes: readonly Change<T>[]) => Change<T>[]): void {
    const { entry } = this;
    const { identities } = this.rows;
    const newRowsIn = (changes: readonly Change<T>[]): RowRef[] =>
      changes.filter(({ type }) => type === 'create').map(({ row }) => row);
    this.rows.onConfirmedRows(() => {
      const before = newRowsIn(entry.changes);
      entry.changes = choose(entry.changes);
      const kept = new Set(newRowsIn(entry.changes));
      const gone = before.filter((row) => !kept.has(row) && identities.isTemporary(row.key));
      identities.rename(gone.map(({ key }) => identities.renameToUnusedKey(key)));
    });
    this.dropIfEmpty();
  }

  dropIfEmpty(): void {
    if (this.net.size || this.entry.status !== 'staged') return;
    this.unsaved.remove(this.entry);
    this.entry.items.clear();
  }
}
