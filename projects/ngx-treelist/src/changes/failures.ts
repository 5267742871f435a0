import { computed, inject, Injectable } from '@angular/core';
import { Change, NONE, readFields, RowKey, RowRef, withField, withFields } from 'ngx-treelist/core';
import { Subject } from 'rxjs';
import type { TreeListFailedChange } from '../model/command-event';
import { Extensions } from '../model/extensions';
import { Rows } from '../model/rows';
import { editingMessages } from '../shared/texts/editing-messages';
import { injectMessages } from '../shared/tree-list-intl';
import { fromBatchChange, toBatchChange } from './change-views';
import { Entry } from './entry';
import type { Refusal } from './refusal';
import { UnsavedChanges } from './unsaved-changes';

/** The changes that were not saved. Each stays in the log until the user retries, replaces or discards it. */
@Injectable()
export class Failures<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly messages = injectMessages(editingMessages);

  readonly all = computed(
    () => (this.rows.model(), this.unsaved.failed().map((entry) => this.viewOf(entry))),
  );
  /** Emits each new or changed failure, or the id of a resolved one, for a store that keeps them. */
  readonly changes = new Subject<TreeListFailedChange<T> | string>();

  constructor() {
    const extensions = inject<Extensions<T>>(Extensions);
    const when = computed(() => this.unsaved.failed().length > 0);
    extensions.rowClasses.add(({ key }) => this.of(key).length > 0 && 'tl-failed', { when });
    extensions.cellClasses.add(
      ({ key }, { data }) => !!data && this.hasFailedValue(key, data.field()) && 'tl-failed-cell',
      { when },
    );
    this.rows.renamed.subscribe(() => this.unsaved.failed().forEach((entry) => this.report(entry)));
  }

  add(entry: Entry<T>, refusal: Refusal): void {
    const [change] = entry.changes;
    entry.refusal = refusal;
    entry.renames.clear();
    this.unsaved.hide(entry);
    this.unsaved.setStatus(entry, 'failed');
    // A new row stays in view, since the user may be typing in it.
    if (change.type === 'create') this.unsaved.show(entry);
    this.report(entry);
    for (const later of this.unsaved.entriesFor(change.row.key)) this.dropOverwrittenBy(later);
  }

  remove(entry: Entry<T>): void {
    this.unsaved.remove(entry);
    this.changes.next(entry.id);
  }

  /** Discards a failure. For a new row, that removes the row and the failed rows below it. */
  discard(entry: Entry<T>): void {
    const [{ type, row }] = entry.changes;
    if (!this.unsaved.has(entry)) return;
    this.remove(entry);
    if (type !== 'create') return;
    for (const other of this.unsaved.failed())
      if (other.changes[0].type === 'create' && other.dependencies.has(row)) this.discard(other);
    const { identities } = this.rows;
    if (this.rows.nodeOf(row.key) === NONE)
      this.rows.update(() => identities.rename([identities.renameToUnusedKey(row.key)]));
  }

  /** Drops failed values that this entry replaces. Retrying them later would overwrite the newer value. */
  dropOverwrittenBy({ changes, serial, cause }: Entry<T>): void {
    if (cause.origin === 'undo' || cause.origin === 'redo') return;
    for (const change of changes) {
      for (const failed of this.of(change.row.key)) {
        const left =
          failed.serial < serial ? failed.changes.flatMap((old) => whatIsLeft(old, change)) : failed.changes;
        if (left.length === failed.changes.length && left.every((each, at) => each === failed.changes[at]))
          continue;
        if (!left.length) this.remove(failed);
        else this.amend(failed, left);
      }
    }
  }

  /** An edit of a new row that has failed becomes part of it, and a delete discards it. Gives that row's entry. */
  mergeIntoFailedCreate({ changes: [change] }: Entry<T>): Entry<T> | undefined {
    const failed = this.failedCreateOf(change.row);
    const create = failed?.changes[0];
    if (create?.type !== 'create' || (change.type !== 'update' && change.type !== 'delete')) return undefined;
    if (change.type === 'delete') this.discard(failed!);
    else this.amend(failed!, [{ ...create, item: withFields(create.item, change.values) }]);
    return failed;
  }

  /** Why an entry must not be sent, now that some of those that it waited for have failed. */
  reasonNotToSend({ changes }: Entry<T>, earlier: readonly Entry<T>[]): string | undefined {
    const needed = changes.flatMap((change) =>
      'parent' in change ? [change.parent, change.type === 'move' ? change.row : null] : [],
    );
    if (needed.some((row) => row && this.failedCreateOf(row))) return this.messages().needsUnsavedRow;
    const leftBehind = earlier.filter(({ status, isStructural }) => status === 'failed' && isStructural);
    if (changes[0].type !== 'delete' || !leftBehind.length) return undefined;
    // The user had moved these out of the branch, so they did not mean to delete them.
    const wouldGoToo = ({ type, row }: Change<T>): boolean => {
      const { index } = this.rows.tree;
      const [top, node] = [index.find(changes[0].row.key), index.find(row.key)];
      return (
        (type === 'move' || type === 'update') &&
        top !== NONE &&
        top !== node &&
        index.hierarchy.contains(top, node)
      );
    };
    const isBlocked = this.rows.onConfirmedRows(() =>
      leftBehind.some((entry) => entry.changes.some(wouldGoToo)),
    );
    return isBlocked ? this.messages().holdsUnmovedRow : undefined;
  }

  /** The failures that were never sent, because they need this new row. */
  waitingFor(row: RowRef): Entry<T>[] {
    const { needsUnsavedRow } = this.messages();
    return this.unsaved
      .failed()
      .filter(({ dependencies, refusal }) => dependencies.has(row) && refusal!.message === needsUnsavedRow);
  }

  /** Takes over the failures that a store has kept from an earlier list. */
  restore(failures: readonly TreeListFailedChange<T>[]): void {
    const { identities, tree } = this.rows;
    // This list may have given the same temporary keys to other rows.
    const newRows = new Map<RowKey | null, RowRef>();
    const refs = { of: ((key: RowKey) => newRows.get(key) ?? identities.of(key)) as typeof identities.of };
    for (const { id, changes, ...refusal } of failures) {
      const entry = new Entry(
        changes.map((view) => {
          if (view.type !== 'create' || !view.hasTemporaryId) return fromBatchChange(view, refs);
          newRows.set(view.key, identities.createTemporary(tree.index));
          return fromBatchChange(
            { ...view, item: withField(view.item, tree.index.shape.idField, undefined) },
            refs,
          );
        }),
      );
      entry.id = id;
      changes.forEach((view, at) =>
        entry.items.set(entry.changes[at].row, view.type === 'update' ? view.originalItem : view.item),
      );
      this.unsaved.add(entry);
      this.add(entry, refusal);
      entry.settled.reach();
    }
  }

  private of(key: RowKey): Entry<T>[] {
    return this.unsaved.entriesFor(key).filter(({ status }) => status === 'failed');
  }

  private failedCreateOf({ key }: RowRef): Entry<T> | undefined {
    return this.of(key).find(({ changes }) => changes[0].type === 'create');
  }

  hasFailedValue(key: RowKey, field: string): boolean {
    return this.of(key).some(({ changes: [change], refusal }) =>
      Object.hasOwn(change.type === 'update' ? change.values : (refusal!.fieldErrors ?? {}), field),
    );
  }

  private amend(entry: Entry<T>, changes: readonly Change<T>[]): void {
    this.rows.onConfirmedRows(() => (entry.changes = changes));
    this.unsaved.setStatus(entry, 'failed');
    this.report(entry);
  }

  private report(entry: Entry<T>): void {
    if (this.changes.observed) this.changes.next(this.viewOf(entry));
  }

  private viewOf({ id, changes, items, refusal }: Entry<T>): TreeListFailedChange<T> {
    const { idField } = this.rows.tree.index.shape;
    const { message, fieldErrors, isInvalid } = refusal!;
    return {
      id,
      changes: changes.map((change) =>
        toBatchChange(change, { item: items.get(change.row) ?? ({} as T), original: null, idField }),
      ),
      message: message ?? (fieldErrors ? '' : this.messages().turnedDown),
      ...(fieldErrors && { fieldErrors }),
      ...(isInvalid && { isInvalid }),
    };
  }
}

function whatIsLeft<T>(old: Change<T>, later: Change<T>): Change<T>[] {
  if (old.row !== later.row || old.type !== later.type || old.type === 'create') return [old];
  if (old.type !== 'update' || later.type !== 'update') return [];
  const fields = Object.keys(old.values).filter((field) => !Object.hasOwn(later.values, field));
  if (fields.length === Object.keys(old.values).length) return [old];
  return fields.length ? [{ ...old, values: readFields(old.values, fields) }] : [];
}
