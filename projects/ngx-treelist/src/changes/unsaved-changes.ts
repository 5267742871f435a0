import { computed, inject, Injectable, signal } from '@angular/core';
import {
  Change,
  ChangeLog,
  NONE,
  nodeOfRef,
  ROOT,
  RowKey,
  RowRef,
  rowsNamedBy,
  withFields,
} from 'ngx-treelist/core';
import { Extensions } from '../model/extensions';
import { Rows } from '../model/rows';
import type { Entry } from './entry';

function rowsOf<T>({ changes }: Entry<T>): RowRef[] {
  return changes.map(({ row }) => row);
}

function parentsOf<T>({ changes }: Entry<T>): (RowRef | null)[] {
  return changes.flatMap((change) => ('parent' in change ? [change.parent] : []));
}

/** Whether a server could end up with other rows if these two overtook each other. They are about different rows. */
function orderMatters<T>(a: Entry<T>, b: Entry<T>): boolean {
  const shifts = (one: Entry<T>, other: Entry<T>): boolean =>
    one.isStructural && rowsOf(one).some((row) => other.dependencies.has(row));
  return shifts(a, b) || shifts(b, a) || parentsOf(a).some((parent) => parentsOf(b).includes(parent));
}

/** The list's log of unconfirmed changes. What reads it is reactive. */
@Injectable()
export class UnsavedChanges<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly log = new ChangeLog<T, Entry<T>>();
  private readonly revision = signal(0);
  /** The entries that are queued or sent, and those of them that are structural. */
  private readonly open = new Set<Entry<T>>();
  private readonly openStructural = new Set<Entry<T>>();

  private readonly deletes = computed(() =>
    this.structuralEntries().filter(({ changes }) => changes[0]?.type === 'delete'),
  );

  readonly isEmpty = computed(() => !this.watched().size);
  /** Whether nothing is queued or sent. */
  readonly isIdle = computed(() => (this.revision(), !this.open.size));
  readonly failed = computed(() =>
    (this.watched().size > this.open.size ? this.log.all() : [])
      .filter(({ status }) => status === 'failed')
      .sort((a, b) => a.serial - b.serial),
  );

  constructor() {
    const extensions = inject<Extensions<T>>(Extensions);
    const when = computed(() => this.deletes().length > 0);
    extensions.closed.add((key) => this.isBeingDeleted(key), { when });
    extensions.locks.add((item) => this.isBeingDeleted(this.rows.tree.index.shape.idOf(item)), { when });
    extensions.rowClasses.add(({ key }) => this.isBeingDeleted(key) && 'tl-deleting', { when });
    extensions.heldKeys.add(() =>
      this.watched()
        .all()
        .flatMap((entry) => entry.changes.flatMap(rowsNamedBy))
        .map(({ key }) => key),
    );
  }

  all(): Entry<T>[] {
    return this.watched().all();
  }

  /** The entries that change a row, oldest first. */
  entriesFor(key: RowKey): readonly Entry<T>[] {
    const log = this.watched();
    return log.size ? this.rows.identities.allOf(key).flatMap((row) => log.entriesFor(row)) : [];
  }

  isSaving(key: RowKey): boolean {
    return this.entriesFor(key).some((entry) => this.open.has(entry));
  }

  /** Whether the row or one of its ancestors is being deleted. */
  isBeingDeleted(key: unknown): boolean {
    const { index } = this.rows.model();
    const tops = this.deletes().map(({ changes }) => index.find(changes[0].row.key));
    return tops.some((top) => top !== NONE && index.hierarchy.contains(top, index.find(key)));
  }

  /** The row with its unconfirmed values, as the user sees it. */
  itemOf(key: RowKey, item = this.rows.itemOf(key)): T | undefined {
    if (!item || !this.watched().size) return item;
    const isOnItsWay = (entry: Entry<T>): boolean => this.open.has(entry) && !entry.isShown;
    return this.rows.identities
      .allOf(key)
      .reduce<T>((now, row) => this.log.withValues(row, now, isOnItsWay), item);
  }

  /** Whether closing the page would lose a change. One that is sent still reaches the server. */
  hasUnsent(): boolean {
    return this.log.all().some(({ status }) => status !== 'sent');
  }

  has(entry: Entry<T>): boolean {
    return this.log.has(entry);
  }

  structuralEntries(): Entry<T>[] {
    this.revision();
    return [...this.openStructural];
  }

  /** Resolves once the changes that are queued or sent now have been confirmed or have failed. */
  async whenSettled(): Promise<void> {
    await Promise.all([...this.open].map(({ settled }) => settled.promise));
  }

  /** Appends an entry, and gives the earlier ones that it has to wait for. */
  add(entry: Entry<T>): Entry<T>[] {
    for (const change of entry.changes) this.addDependencies(entry, change);
    const sameRow = rowsOf(entry).flatMap(
      ({ key }) => this.entriesFor(key).findLast((other) => this.open.has(other)) ?? [],
    );
    const others = [...(entry.isStructural ? this.open : this.openStructural)].filter((other) =>
      orderMatters(entry, other),
    );
    this.log.add(entry);
    this.setStatus(entry, entry.status);
    return [...sameRow, ...others];
  }

  setStatus(entry: Entry<T>, status: Entry<T>['status']): void {
    entry.status = status;
    this.setOpen(entry, status === 'queued' || status === 'sent');
  }

  /** Applies an entry to the model ahead of its answer. */
  show(entry: Entry<T>): void {
    if (entry.isShown || !entry.isStructural || !this.log.has(entry)) return;
    entry.isShown = true;
    this.rows.update(() => this.rows.overlay.add(entry));
  }

  /** Takes an entry out of the model, and leaves it in the log. */
  hide(entry: Entry<T>): void {
    if (this.rows.overlay.has(entry)) this.rows.update(() => this.rows.overlay.remove(entry));
    entry.isShown = false;
  }

  remove(entry: Entry<T>): void {
    this.hide(entry);
    this.log.remove(entry);
    this.setOpen(entry, false);
  }

  private watched(): ChangeLog<T, Entry<T>> {
    this.revision();
    return this.log;
  }

  private setOpen(entry: Entry<T>, isOpen: boolean): void {
    this.open[isOpen ? 'add' : 'delete'](entry);
    this.openStructural[isOpen && entry.isStructural ? 'add' : 'delete'](entry);
    this.revision.update((revision) => revision + 1);
  }

  private addDependencies(entry: Entry<T>, change: Change<T>): void {
    const { identities, tree } = this.rows;
    const { index } = tree;
    const { shape } = index;
    const node = index.find(change.row.key);
    const item = change.type === 'create' ? change.item : this.itemOf(change.row.key);
    if (item && !entry.items.has(change.row)) entry.items.set(change.row, item);
    const parents = [index.parentOf(node)];
    if ('parent' in change) {
      parents.push(nodeOfRef(index, change.parent));
      for (const row of [change.parent, change.before]) if (row) entry.dependencies.add(row);
    } else if (change.type === 'update' && item) {
      const changed = withFields(item, change.values);
      entry.isStructural = !shape.sameLink(item, changed) || shape.idOf(item) !== shape.idOf(changed);
      if (entry.isStructural) parents.push(shape.parentNamedBy(changed, index));
    }
    for (let above of parents)
      for (; above > ROOT; above = index.parentOf(above))
        entry.dependencies.add(identities.of(index.keyOf(above)));
  }
}
