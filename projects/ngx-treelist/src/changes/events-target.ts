import {
  ApplicationRef,
  ChangeDetectorRef,
  DestroyRef,
  ErrorHandler,
  inject,
  Injectable,
  NgZone,
} from '@angular/core';
import {
  applyChanges,
  Change,
  changedFields,
  ChangeOf,
  checkChanges,
  identifyNewRows,
  isBlank,
  isStandIn,
  keyOrNull,
  NewRow,
  NONE,
  readField,
  readFields,
  RowKey,
  RowRef,
  sameKey,
  sameValue,
} from 'ngx-treelist/core';
import { Expander } from '../model/expander';
import { Rows } from '../model/rows';
import { InputsHolder } from '../model/tree-list-inputs';
import { ProvisionalRows } from './provisional-rows';
import type { Write, WriteTarget } from './write-target';

/** The write target for rows from `data`. The app's handler saves the change, and the list then emits the new rows. */
@Injectable()
export class EventsTarget<T> implements WriteTarget<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly expander = inject(Expander);
  private readonly provisional = inject(ProvisionalRows);
  private readonly dataChanges = inject(InputsHolder).dataChanges;
  private readonly application = inject(ApplicationRef);
  private readonly view = inject(ChangeDetectorRef);
  private readonly zone = inject(NgZone);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly destroyRef = inject(DestroyRef);
  /** The writes whose work ended by binding rows from a server. */
  private readonly reloaded = new WeakSet<Write<T>>();
  private reloadCount = 0;

  constructor() {
    this.rows.bindingWatchers.add(
      ({ isAllNew }) =>
        () =>
          (this.reloadCount += +isAllNew),
    );
  }

  send(write: Write<T>): unknown {
    const { request, wasAwaited, result } = write;
    const { reloadCount } = this;
    if (wasAwaited || (this.dataChanges.observed && !this.rows.output.isCoalescing))
      this.deliverBindings(wasAwaited);
    if (wasAwaited && this.reloadCount > reloadCount) this.reloaded.add(write);
    return 'item' in request ? request.item : result;
  }

  apply(write: Write<T>, saved: ReadonlyMap<RowRef, T>): boolean {
    const { entry, before, wasAwaited } = write;
    const { writer, identities, overlay, loadCount } = this.rows;
    const isReloaded = this.reloaded.has(write);
    const newRows = identifyNewRows(writer.index, entry.changes, {
      savedItemOf: (row) => saved.get(row),
      isKnown: before.wasThere,
      wasReloaded: loadCount > before.loadCount,
      hasServer: wasAwaited,
    });
    // In a batch, a moved row may have a saved item and no update.
    const moved = entry.changes.filter(({ type, row }) => type === 'move' && saved.has(row));
    let isAltered = false;
    for (const change of [
      ...entry.changes,
      ...moved.map(({ row }): Change<T> => ({ type: 'update', row, values: {} })),
    ]) {
      if (change.type !== 'create') identities.rename(overlay.alreadyApplied(entry, change)?.renames ?? []);
      const due =
        change.type === 'create'
          ? this.creates(change, newRows.get(change.row)!, write)
          : isReloaded
            ? []
            : this.remainderOf(change, write, saved.get(change.row));
      if (applyChanges(writer, due, identities).length) isAltered = true;
    }
    return isAltered;
  }

  /** The handler may have set the signal or the field that `data` is bound to, which Angular has yet to pass on. */
  private deliverBindings(draws: boolean): void {
    if (this.destroyRef.destroyed) return;
    // A save that did not wait need not be drawn as saving, which would make it a third slower.
    if (!draws) this.view.detach();
    try {
      this.zone.run(() => this.application.tick());
    } catch (error) {
      this.errorHandler.handleError(error);
    }
    this.view.reattach();
  }

  private creates(change: ChangeOf<T, 'create'>, newRow: NewRow<T> | null, write: Write<T>): Change<T>[] {
    const { identities, tree } = this.rows;
    const { row } = change;
    const id = newRow && (tree.index.shape.idOf(newRow.item) as RowKey);
    const isBound = tree.index.find(id) !== NONE;
    if (!newRow || (this.reloaded.has(write) && newRow.idSource === 'made-up')) {
      identities.rename([identities.renameToUnusedKey(row.key)]);
      this.provisional.warnOfMissingId();
      return [];
    }
    if (newRow.idSource === 'made-up') this.provisional.add(row);
    if (newRow.idSource === 'made-up' && write.wasAwaited) this.provisional.warnOfMissingId();
    if (!isBlank(id) && !isStandIn(row.key)) identities.rename([[row.key, id]]);
    if (isBound) tree.exemptFromFilter(tree.index.find(id));
    return this.reloaded.has(write) ? [] : [{ ...change, item: newRow.item, hasTemporaryId: false }];
  }

  /** The part of a change that is still to be applied, given the rows that the app has bound since it was sent. */
  private remainderOf(change: Change<T>, { before, request }: Write<T>, reply: T | undefined): Change<T>[] {
    const { index } = this.rows.tree;
    const { shape } = index;
    const [old, node] = [before.rows.get(change.row), index.find(change.row.key)];
    if (!old || change.type === 'create' || change.type === 'delete') return [change];
    if (change.type === 'move') {
      // A reload of the top level takes loaded rows away, which are still on the server.
      if (change.parent && index.find(change.parent.key) === NONE && this.expander.unloaded())
        return [{ type: 'delete', row: change.row }];
      if (node === NONE && this.expander.unloaded())
        return [{ ...change, type: 'create', item: shape.nesting?.withChildren(old.item, []) ?? old.item }];
      const wasMovedByApp =
        this.rows.loadCount > before.loadCount &&
        !sameKey(keyOrNull(index, index.parentOf(node)), old.parent?.key ?? null);
      return wasMovedByApp ? [] : [change];
    }
    // A batch's row may still name its parent by a temporary id.
    const saved =
      reply && request.command === 'batch' && node !== NONE && index.parentOf(node)
        ? shape.linked(reply, index.items[index.parentOf(node)])
        : reply;
    const all = {
      ...change.values,
      ...(saved && readFields(saved, [...Object.keys(change.values), ...changedFields(old.item, saved)])),
    };
    if (isBlank(all[shape.idField])) delete all[shape.idField];
    const isUntouched = (field: string): boolean =>
      this.rows.loadCount === before.loadCount ||
      sameValue(readField(index.items[node], field), readField(old.item, field));
    const updateOf = (fields: string[]): Change<T> => ({
      ...change,
      values: readFields(all, fields.filter(isUntouched)),
    });
    try {
      checkChanges(this.rows.writer, [updateOf(Object.keys(all))]);
      return [updateOf(Object.keys(all))];
    } catch {
      // The reply names a parent that is not loaded, say. What the user entered is saved all the same.
      return [updateOf(Object.keys(change.values))];
    }
  }
}
