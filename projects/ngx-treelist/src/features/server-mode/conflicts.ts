import { inject, Injectable, Injector } from '@angular/core';
import { readField, sameKey, sameValue, ServerChange, ServerRow, withFields } from 'ngx-treelist/core';
import { ask } from '../../editing/dialogs/open-dialogs';
import { ColumnLayout } from '../../model/column-layout';
import { dialogMessages } from '../../shared/texts/dialog-messages';
import { editingMessages } from '../../shared/texts/editing-messages';
import { serverMessages } from '../../shared/texts/server-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { chooseValues, FieldConflict } from './conflict-dialog';
import { LoadedRows } from './loaded-rows';
import type { PlannedOperation } from './server-operations';
import { ServerReads } from './server-reads';
import type { TreeListServerRefusal } from './server-source';

type Conflict<T> = NonNullable<TreeListServerRefusal<T>['conflicts']>[number];

/** Rebases a refused write onto the current rows, and asks the user wherever that would overwrite something. */
@Injectable()
export class Conflicts<T> {
  private readonly injector = inject(Injector);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly loaded = inject<LoadedRows<T>>(LoadedRows);
  private readonly reads = inject<ServerReads<T>>(ServerReads);
  private readonly messages = injectMessages({ ...dialogMessages, ...editingMessages, ...serverMessages });

  /** Resolves to the operations to send instead. It throws if the conflict cannot be resolved, or the user cancels. */
  async resolve(
    steps: readonly PlannedOperation<T>[],
    conflicts: readonly Conflict<T>[],
  ): Promise<PlannedOperation<T>[]> {
    this.showCurrentRows(conflicts);
    const current = new Map<number, ServerRow<T> | null>();
    for (const conflict of conflicts) {
      const { operation } = steps[conflict.operation];
      const isAlreadyDone = operation.type === (conflict.current ? 'undelete' : 'delete');
      const canRebase = !!conflict.current && (operation.type === 'update' || operation.type === 'delete');
      if (!('key' in operation && sameKey(operation.key, conflict.key)) || !(isAlreadyDone || canRebase)) {
        const { conflictUnresolved, conflictGone } = this.messages();
        throw new Error(conflict.current ? conflictUnresolved : conflictGone);
      }
      current.set(conflict.operation, isAlreadyDone ? null : conflict.current);
    }

    const fieldConflicts = [...current].flatMap(([at, row]) =>
      row ? this.fieldConflictsOf(steps[at], at, row) : [],
    );
    const keptTheirs = fieldConflicts.length ? await chooseValues(this.injector, fieldConflicts) : [];
    if (!keptTheirs) throw new Error(this.messages().conflictUnresolved);

    const next: PlannedOperation<T>[] = [];
    for (const [at, step] of steps.entries()) {
      const [row, { operation }] = [current.get(at), step];
      if (row === undefined) next.push(step);
      else if (row && operation.type === 'delete') {
        await this.confirmDelete(row);
        const gained = (row.descendantCount ?? 0) - (step.seen?.descendantCount ?? 0);
        const descendantCount =
          operation.descendantCount === undefined ? undefined : operation.descendantCount + gained;
        next.push({ ...step, seen: row, operation: { ...operation, version: row.version, descendantCount } });
      } else if (row && operation.type === 'update') {
        const isNeeded = (field: string): boolean =>
          !sameValue(readField(operation.item, field), readField(row.item, field)) &&
          !keptTheirs.some((conflict) => conflict.operation === at && conflict.field === field);
        const values = Object.entries(operation.values).filter(([field]) => isNeeded(field));
        const typed = values.map(([field]) => [field, readField(operation.item, field)]);
        const item = withFields(this.loaded.itemOf(row), Object.fromEntries(typed));
        const rebased = { ...operation, item, version: row.version, values: Object.fromEntries(values) };
        if (values.length) next.push({ ...step, seen: row, operation: rebased });
      }
    }
    return next;
  }

  private showCurrentRows(conflicts: readonly Conflict<T>[]): void {
    this.reads.apply(
      conflicts.flatMap(({ key, current }): ServerChange<T>[] => {
        const known = this.loaded.cache().get(key)?.row;
        // The other's change may have been a move, so the row's place is read again too.
        return current ? [{ type: 'moved', row: current }] : known ? [{ type: 'deleted', row: known }] : [];
      }),
    );
  }

  /** A field that only one side has changed is not a conflict. */
  private fieldConflictsOf(
    { operation, seen }: PlannedOperation<T>,
    at: number,
    current: ServerRow<T>,
  ): FieldConflict[] {
    if (operation.type !== 'update') return [];
    return Object.keys(operation.values).flatMap((field) => {
      const [mine, theirs] = [readField(operation.item, field), readField(current.item, field)];
      if (sameValue(theirs, mine) || (seen && sameValue(theirs, readField(seen.item, field)))) return [];
      const column = this.layout.byField(field);
      const textOf = (value: unknown): string => column?.textOf(value) ?? String(value ?? '');
      const rowName = this.layout.nameOf((seen ?? current).item);
      return {
        operation: at,
        field,
        rowName,
        label: column?.label() ?? field,
        mine: textOf(mine),
        theirs: textOf(theirs),
      };
    });
  }

  private async confirmDelete({ item, descendantCount }: ServerRow<T>): Promise<void> {
    const { conflictTitle, deleteDetail, cancel, conflictDelete, conflictUnresolved } = this.messages();
    const isConfirmed = await ask(this.injector, {
      title: conflictTitle(this.layout.nameOf(item)),
      detail: descendantCount ? deleteDetail(descendantCount) : '',
      answers: [{ label: cancel }, { label: conflictDelete, value: true, tone: 'danger' }],
    });
    if (!isConfirmed) throw new Error(conflictUnresolved);
  }
}
