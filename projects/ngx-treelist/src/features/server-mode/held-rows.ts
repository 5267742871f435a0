import { computed, effect, inject, Injectable, untracked } from '@angular/core';
import {
  FieldValues,
  withFields,
  normalKey,
  RowCache,
  RowKey,
  ServerChange,
  ServerRow,
} from 'ngx-treelist/core';
import { Requests } from '../../changes/requests';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import { OpenEdit } from '../../editing/open-edit';
import { Extensions } from '../../model/extensions';
import { ListedRows } from '../../model/listed-rows';
import { SavedState } from '../../model/saved-state';
import { Registry } from '../../shared/registry';

/** The rows that the user is working on: they stay loaded, and a save names the version in which the work began. */
@Injectable()
export class HeldRows<T> {
  private readonly openEdit = inject(OpenEdit);
  private readonly requests = inject(Requests);
  private readonly unsaved = inject(UnsavedChanges);
  private readonly extensions = inject(Extensions);
  private readonly listedRows = inject(ListedRows);
  private readonly savedState = inject(SavedState);
  private readonly seenRows = new Map<RowKey, ServerRow<T>>();
  /** Rows as they were when the user was asked about deleting them. */
  private readonly agreedDeletes = new Map<RowKey, ServerRow<T>>();
  /** The rows of the last write stay where the user left them, though the query may now put them elsewhere. */
  private justSaved = new Map<RowKey, ServerRow<T>['version']>();
  /** The feed's latest change to each row while writes are pending, since their replies may be older. */
  private readonly feedChanges = new Map<RowKey, ServerChange<T>>();

  private readonly unsavedKeys = computed(() => {
    const session = this.openEdit.session();
    const edited = session && (session.isNew ? session.parentKey : session.key);
    const staged = this.extensions.heldKeys.all().flatMap((keysOf) => [...keysOf()]);
    return new Set([...(edited === null ? [] : [edited]), ...staged].map(normalKey));
  });

  /** More rows that are not to be evicted. */
  readonly alsoKept = new Registry<() => readonly RowKey[]>();

  constructor() {
    effect(() => this.forgetFinished());
    effect(() => this.unsaved.isIdle() && this.feedChanges.clear());
  }

  /** To be called before the cache changes. */
  protect(cache: RowCache<T>, isFiltered: boolean): void {
    this.forgetFinished();
    const pending = [...cache.all()].map(({ key }) => key).filter((key) => this.requests.isPending(key));
    for (const key of this.unsavedKeys()) {
      const cached = cache.get(key);
      if (cached && !this.seenRows.has(key)) this.seenRows.set(key, cached.row);
    }
    const saved = [...this.justSaved.keys()];
    // Only a filter can drop the ancestors of a saved row. Otherwise they have merely shifted to another block.
    const held = cache.withAncestors([...this.unsavedKeys(), ...pending, ...(isFiltered ? saved : [])]);
    cache.held = new Set([...held, ...saved]);
  }

  /** The rows that are not to be evicted, besides the held ones. */
  kept(): RowKey[] {
    const focused = this.listedRows.focusedKey();
    return [
      ...this.selectedKeys(),
      ...this.alsoKept.all().flatMap((keysOf) => keysOf()),
      ...(focused === null ? [] : [focused]),
    ];
  }

  /** The row as it was when the user began to change it, if it may have changed since. */
  seen(key: RowKey, isDelete = false): ServerRow<T> | undefined {
    return (
      (isDelete ? this.agreedDeletes.get(normalKey(key)) : undefined) ?? this.seenRows.get(normalKey(key))
    );
  }

  /** Remembers the rows as the question describes them, so that a branch which changes meanwhile is a conflict. */
  async confirmDelete(rows: readonly ServerRow<T>[], answer: Promise<boolean>): Promise<boolean> {
    const isAgreed = await answer;
    if (isAgreed) for (const row of rows) this.agreedDeletes.set(normalKey(row.key), row);
    return isAgreed;
  }

  saved(changes: readonly ServerChange<T>[]): void {
    for (const { row } of changes) this.agreedDeletes.delete(normalKey(row.key));
    this.justSaved = new Map(changes.map(({ row }) => [normalKey(row.key), row.version]));
    for (const change of this.feedChanges.values()) this.releaseIfChangedSince(change);
  }

  /** What the user sees of these rows from now on is what their next save is based on. */
  rebase(keys: readonly RowKey[]): void {
    for (const key of keys) this.seenRows.delete(normalKey(key));
  }

  /**
   * Updates the descendant counts, so that rows which the user added to a branch cause no conflict when they delete it.
   */
  recount(cache: RowCache<T>): void {
    for (const [key, seen] of this.seenRows) {
      const descendantCount = cache.get(key)?.row.descendantCount;
      if (descendantCount !== undefined) this.seenRows.set(key, { ...seen, descendantCount });
    }
  }

  /** Records the user's own saved values, so that they cause no conflict in the next save. */
  noteSaved(key: RowKey, values: FieldValues): void {
    const seen = this.seenRows.get(normalKey(key));
    if (seen) this.seenRows.set(normalKey(key), { ...seen, item: withFields(seen.item, values) });
  }

  release(): void {
    this.justSaved.clear();
  }

  /** Releases the rows that others have changed since they were saved, and deselects deleted rows. */
  follow(changes: readonly ServerChange<T>[], cache: RowCache<T>): void {
    for (const change of changes) {
      this.releaseIfChangedSince(change);
      if (!this.unsaved.isIdle()) this.feedChanges.set(normalKey(change.row.key), change);
    }
    const deleted = changes.filter(({ type }) => type === 'deleted').map(({ row }) => normalKey(row.key));
    if (!deleted.length) return;
    const selected = untracked(() => this.selectedKeys());
    const left = selected.filter((key) => {
      const line = cache.withAncestors([key]).add(normalKey(key));
      return !deleted.some((gone) => line.has(gone));
    });
    if (left.length < selected.length) this.selection()?.write(left);
  }

  private releaseIfChangedSince({ type, row: { key, version } }: ServerChange<T>): void {
    const saved = this.justSaved.get(normalKey(key));
    const isEarlier = typeof version === 'number' && typeof saved === 'number' && version < saved;
    if (!isEarlier && (type === 'deleted' || version !== saved)) this.justSaved.delete(normalKey(key));
  }

  private forgetFinished(): void {
    const unsaved = this.unsavedKeys();
    for (const key of this.seenRows.keys()) if (!unsaved.has(key)) this.seenRows.delete(key);
  }

  /** Reached through the saved state, so that server mode does not bundle selection. */
  private selection(): { read(): unknown; write(keys: RowKey[]): unknown } | undefined {
    return this.savedState.parts.all().find(({ name }) => name === 'selection');
  }

  private selectedKeys(): readonly RowKey[] {
    return (this.selection()?.read() as RowKey[] | undefined) ?? [];
  }
}
