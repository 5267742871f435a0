import { signal } from '@angular/core';
import { normalKey, readField, RowKey, sameKey, withField } from 'ngx-treelist/core';
import { rowsOfReply } from '../../features/loading/rows-of-reply';
import { usageError } from '../../shared/input-checks';
import type { TreeExplorerChange, TreeExplorerLoadItems } from './explorer-types';

interface Settings<F, T> {
  loadItems(): TreeExplorerLoadItems<F, T>;
  cacheItems(): boolean;
  itemIdField(): string;
}

/** Caches each folder's loaded items, and runs the request for the open folder. */
export class FolderItems<F, T> {
  private readonly loaded = signal<ReadonlyMap<RowKey, readonly T[]>>(new Map());
  private request: { readonly abort: AbortController; readonly saved: TreeExplorerChange<T>[] } | null = null;

  readonly isLoading = signal(false);
  readonly failure = signal<{ readonly error: unknown } | null>(null);

  constructor(private readonly settings: Settings<F, T>) {}

  of(folderKey: RowKey): readonly T[] | undefined {
    return this.loaded().get(normalKey(folderKey));
  }

  find(folderKey: RowKey, key: RowKey): T | undefined {
    return this.of(folderKey)?.find((item) => sameKey(this.keyOf(item), key));
  }

  keyOf(item: T): RowKey {
    return readField(item, this.settings.itemIdField()) as RowKey;
  }

  open(key: RowKey, folder: F): void {
    this.cancel();
    if (!this.settings.cacheItems()) this.forget();
    if (!this.of(key)) void this.load(key, folder);
  }

  forget(except?: RowKey): void {
    this.loaded.update((loaded) => new Map([...loaded].filter(([key]) => sameKey(key, except))));
  }

  cancel(): void {
    this.request?.abort.abort();
    this.request = null;
    this.isLoading.set(false);
    this.failure.set(null);
  }

  /** Resolves to whether the items arrived and were still needed. */
  async load(key: RowKey, folder: F): Promise<boolean> {
    this.cancel();
    const request = (this.request = { abort: new AbortController(), saved: [] });
    const { signal } = request.abort;
    this.isLoading.set(true);
    try {
      const complaint = `"loadItems" must give an array of rows, but did not for folder ${JSON.stringify(key)}.`;
      const items = await rowsOfReply(this.settings.loadItems()(folder, { key, signal }), signal, complaint);
      if (signal.aborted) return false;
      this.checkKeys(items);
      // The reply may be older than what was saved while it was on its way.
      this.loaded.update((all) =>
        new Map(all).set(normalKey(key), this.withChanges(key, items, request.saved)),
      );
    } catch (error) {
      if (signal.aborted) return false;
      this.failure.set({ error });
    }
    this.request = null;
    this.isLoading.set(false);
    return !this.failure();
  }

  applySaved(changes: readonly TreeExplorerChange<T>[]): void {
    this.request?.saved.push(...changes);
    this.loaded.update(
      (all) => new Map([...all].map(([key, items]) => [key, this.withChanges(key, items, changes)])),
    );
  }

  /** Returns a folder's items with that folder's changes applied. */
  withChanges(
    folderKey: RowKey,
    items: readonly T[],
    changes: readonly TreeExplorerChange<T>[],
  ): readonly T[] {
    const byKey = new Map<RowKey, TreeExplorerChange<T>[]>();
    for (const change of changes.filter((each) => sameKey(each.folderKey, folderKey))) {
      byKey.set(normalKey(change.key), [...(byKey.get(normalKey(change.key)) ?? []), change]);
    }
    if (!byKey.size) return items;
    return items.map((item) => {
      const own = byKey.get(normalKey(this.keyOf(item))) ?? [];
      return own.reduce((copy, { field, value }) => withField(copy, field, value), item);
    });
  }

  /** Throws on a missing or duplicate key, since a change would then be applied to the wrong item. */
  private checkKeys(items: readonly T[]): void {
    const field = this.settings.itemIdField();
    const keys = new Set<RowKey>();
    for (const item of items) {
      const key = this.keyOf(item);
      if (key == null)
        throw usageError(`An item has no "${field}". Set "itemIdField" to the field with its id.`);
      if (keys.has(normalKey(key))) throw usageError(`Two items have the ${field} ${JSON.stringify(key)}.`);
      keys.add(normalKey(key));
    }
  }
}
