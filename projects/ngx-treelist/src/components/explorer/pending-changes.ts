import { computed, signal } from '@angular/core';
import {
  ChangeLog,
  LogEntry,
  normalKey,
  readField,
  RowIdentities,
  RowRef,
  sameValue,
} from 'ngx-treelist/core';
import type { TreeExplorerChange } from './explorer-types';

/** One cell's value. It is staged while the user is still typing it, and queued once it is entered. */
interface CellEntry<T> extends LogEntry<T> {
  cell: TreeExplorerChange<T>;
}

type Cell = Pick<TreeExplorerChange, 'folderKey' | 'key' | 'field'>;

/** Keeps the unsaved values of all folders, even after a folder's list is destroyed. Saves run one at a time. */
export class PendingChanges<T> {
  private readonly log = new ChangeLog<T, CellEntry<T>>();
  private readonly identities = new RowIdentities();
  private readonly revision = signal(0);
  private lastSave = Promise.resolve(true);

  readonly all = computed(
    () => (
      this.revision(),
      this.log
        .all()
        .filter((entry) => this.isRealChange(entry))
        .map(({ cell }) => cell)
    ),
  );
  readonly isSaving = computed(
    () => (this.revision(), this.log.all().some(({ status }) => status === 'sent')),
  );
  readonly failure = signal<{ readonly error: unknown } | null>(null);

  constructor(private readonly store: (changes: readonly TreeExplorerChange<T>[]) => Promise<void>) {}

  has(cell: Cell): boolean {
    this.revision();
    return this.entriesOf(cell).some((entry) => this.isRealChange(entry));
  }

  record(cell: TreeExplorerChange<T>, isTyped: boolean): void {
    for (const entry of this.entriesOf(cell)) if (entry.status !== 'sent') this.log.remove(entry);
    const changes = [
      { type: 'update', row: this.rowOf(cell), values: { [cell.field]: cell.value } },
    ] as const;
    this.log.add({ changes, cell, status: isTyped ? 'staged' : 'queued' });
    this.changed();
  }

  discard(): void {
    for (const entry of this.log.all()) this.log.remove(entry);
    this.failure.set(null);
    this.changed();
  }

  save({ typedToo }: { typedToo: boolean }): Promise<boolean> {
    return (this.lastSave = this.lastSave.then(() => this.send(typedToo)));
  }

  private async send(typedToo: boolean): Promise<boolean> {
    const due = this.log
      .all()
      .filter((entry) => this.isRealChange(entry) && (typedToo || entry.status !== 'staged'));
    this.failure.set(null);
    if (!due.length) return true;
    this.setStatus(due, 'sent');
    try {
      await this.store(due.map(({ cell }) => cell));
    } catch (error) {
      this.failure.set({ error });
      this.setStatus(due, 'failed');
      return false;
    }
    // Compare the values that were entered during the save with the newly saved ones.
    for (const entry of this.log.all()) {
      const item = this.log.withValues(
        this.rowOf(entry.cell),
        entry.cell.item,
        ({ status }) => status === 'sent',
      );
      entry.cell = { ...entry.cell, item };
    }
    for (const entry of due) this.log.remove(entry);
    this.changed();
    return true;
  }

  /**
   * Whether an entry differs from the saved value. One that does not stays in the log, because a running save may
   * change that.
   */
  private isRealChange(entry: CellEntry<T>): boolean {
    const { value, item, field } = entry.cell;
    return this.entriesOf(entry.cell).at(-1) === entry && !sameValue(value, readField(item, field));
  }

  private entriesOf(cell: Cell): CellEntry<T>[] {
    return this.log.entriesFor(this.rowOf(cell)).filter((entry) => entry.cell.field === cell.field);
  }

  /** An item's key need only be unique in its folder. */
  private rowOf({ folderKey, key }: Cell): RowRef {
    return this.identities.of(JSON.stringify([normalKey(folderKey), normalKey(key)]));
  }

  private setStatus(entries: readonly CellEntry<T>[], status: CellEntry<T>['status']): void {
    for (const entry of entries) entry.status = status;
    this.changed();
  }

  private changed(): void {
    this.revision.update((revision) => revision + 1);
  }
}
