import { computed, signal } from '@angular/core';
import { normalKey, readField, sameValue, withField } from 'ngx-treelist/core';
import type { TreeExplorerChange } from './explorer-types';

interface Entry<T> {
  readonly change: TreeExplorerChange<T>;
  /** Whether the user is still typing it. */
  readonly isTyped: boolean;
}

function rowOf({ folderKey, key }: Pick<TreeExplorerChange, 'folderKey' | 'key'>): string {
  return JSON.stringify([normalKey(folderKey), normalKey(key)]);
}

function differs({ change }: Entry<unknown>): boolean {
  return !sameValue(change.value, readField(change.item, change.field));
}

/** The changes of every folder that are not saved yet. Saves go out one after another. */
export class PendingChanges<T> {
  /** It keeps a value that was put back, too: a save on its way may yet make that a change. */
  private readonly entries = signal<ReadonlyMap<string, Entry<T>>>(new Map());
  private lastSave = Promise.resolve(true);

  readonly all = computed(() => [...this.entries().values()].filter(differs).map(({ change }) => change));
  readonly isSaving = signal(false);
  readonly failure = signal<{ readonly error: unknown } | null>(null);

  constructor(private readonly store: (changes: readonly TreeExplorerChange<T>[]) => Promise<void>) {}

  has(cell: Pick<TreeExplorerChange, 'folderKey' | 'key' | 'field'>): boolean {
    const entry = this.entries().get(rowOf(cell) + cell.field);
    return !!entry && differs(entry);
  }

  record(change: TreeExplorerChange<T>, isTyped: boolean): void {
    this.entries.update((entries) => new Map(entries).set(rowOf(change) + change.field, { change, isTyped }));
  }

  discard(): void {
    this.entries.set(new Map());
    this.failure.set(null);
  }

  save({ typedToo }: { typedToo: boolean }): Promise<boolean> {
    return (this.lastSave = this.lastSave.then(() => this.send(typedToo)));
  }

  private async send(typedToo: boolean): Promise<boolean> {
    const due = [...this.entries().values()].filter(
      (entry) => differs(entry) && (typedToo || !entry.isTyped),
    );
    this.failure.set(null);
    if (!due.length) return true;
    const changes = due.map(({ change }) => change);
    this.isSaving.set(true);
    try {
      await this.store(changes);
      this.takeSaved(changes);
      return true;
    } catch (error) {
      this.failure.set({ error });
      return false;
    } finally {
      this.isSaving.set(false);
    }
  }

  /** What was entered meanwhile is now measured against the saved values. */
  private takeSaved(saved: readonly TreeExplorerChange<T>[]): void {
    const items = new Map<string, T>();
    for (const change of saved) {
      items.set(
        rowOf(change),
        withField(items.get(rowOf(change)) ?? change.item, change.field, change.value),
      );
    }
    const rebased = [...this.entries()].map(([id, { change, isTyped }]): [string, Entry<T>] => [
      id,
      { change: { ...change, item: items.get(rowOf(change)) ?? change.item }, isTyped },
    ]);
    this.entries.set(new Map(rebased.filter(([, entry]) => differs(entry))));
  }
}
