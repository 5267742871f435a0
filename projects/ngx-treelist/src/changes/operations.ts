import { DestroyRef, inject, Injectable } from '@angular/core';
import {
  Change,
  ChangeOf,
  hasEnteredValues,
  isBlank,
  isStandIn,
  itemToCreate,
  readField,
  RowKey,
  RowRef,
  sameValue,
  withField,
} from 'ngx-treelist/core';
import { ColumnLayout } from '../model/column-layout';
import type { TreeListChangeOrigin } from '../model/command-event';
import { Expander } from '../model/expander';
import { injectListService } from '../model/list-service';
import { Rows } from '../model/rows';
import { Notices } from '../shared/notices';
import { historyMessages } from '../shared/texts/history-messages';
import { injectMessages } from '../shared/tree-list-intl';
import { Operation, OperationResult, OperationRunner, prepareInverse } from './inverse';
import { Moves } from './moves';
import { Outcome, Pipeline, SubmitOptions } from './pipeline';
import type { Refusal } from './refusal';
import { RunningSteps } from './running-steps';
import { UnsavedChanges } from './unsaved-changes';

/** After a refusal: whether the step stops and can be tried again, goes on without this operation, or is over. */
type Attempt<T> = Outcome<T> & { readonly next?: 'skip' | 'drop' };
type Create<T> = ChangeOf<T, 'create'> & Operation<T>;

/** Runs stored operations one after another. Each goes through the pipeline and raises its own event. */
@Injectable()
export class Operations<T> implements OperationRunner<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly pipeline = inject<Pipeline<T>>(Pipeline);
  private readonly moves = inject<Moves<T>>(Moves);
  private readonly running = injectListService(RunningSteps<T>);
  private readonly expander = inject(Expander);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly notices = inject(Notices);
  private readonly destroyRef = inject(DestroyRef);
  private readonly messages = injectMessages(historyMessages);

  constructor() {
    this.pipeline.inverters.add(prepareInverse);
  }

  run(operations: readonly Operation<T>[], origin: TreeListChangeOrigin): Promise<OperationResult<T>> {
    const progress = { at: 0 };
    return this.running.during(
      () => ({
        changes: operations
          .slice(progress.at)
          .flatMap((operation, at) => this.unsubmittedChanges(operation, !at)),
      }),
      () => this.runInOrder(operations, origin, progress),
    );
  }

  private unsubmittedChanges(operation: Operation<T>, isUnderWay: boolean): Change<T>[] {
    const { row, list } = operation;
    if ((list && list !== this) || (isUnderWay && this.unsaved.isSaving(row.key))) return [];
    if (operation.type !== 'create') return [operation];
    if (operation.isFiller || (operation.isDescendant && this.rows.remote())) return [];
    return [{ ...operation, ...this.itemToRestore(operation) }];
  }

  private async runInOrder(
    operations: readonly Operation<T>[],
    origin: TreeListChangeOrigin,
    progress: { at: number },
  ): Promise<OperationResult<T>> {
    const undos: (readonly Operation<T>[])[] = [];
    const created = new Set<RowRef | null>();
    const fillers = new Map<RowRef | null, Create<T>>();
    let problem: Refusal | undefined;
    for (const [at, operation] of operations.entries()) {
      progress.at = at;
      if (operation.type === 'create' && operation.isFiller) {
        fillers.set(operation.row, operation);
        continue;
      }
      const { undo, refusal, next } = await this.attempt(operation, origin, fillers);
      // Deleting a restored row takes its branch along.
      if (operation.type !== 'create' || !created.has(operation.parent)) undos.push(undo);
      if (operation.type === 'create' && (undo.length || created.has(operation.parent)))
        created.add(operation.row);
      problem = refusal ?? problem;
      if (!refusal || next === 'skip') continue;
      return {
        undo: undos.reverse().flat(),
        refusal,
        rest: next ? [] : [...fillers.values(), ...operations.slice(at)],
      };
    }
    return { undo: undos.reverse().flat(), refusal: problem, rest: [] };
  }

  private async attempt(
    operation: Operation<T>,
    origin: TreeListChangeOrigin,
    fillers: ReadonlyMap<RowRef | null, Create<T>>,
  ): Promise<Attempt<T>> {
    const { list, row } = operation;
    if (list && list !== this) {
      const { undo, refusal, rest } = await list.run([operation], origin);
      return {
        undo: undo.map((each) => ({ ...each, list })),
        refusal,
        next: rest.length ? undefined : 'drop',
      };
    }
    if (this.destroyRef.destroyed) return this.refuse(row, this.messages().stepRowGone, 'drop');
    const options: SubmitOptions = { cause: { origin }, isPartOfStep: true, keepsRefused: () => true };
    if (operation.type === 'create') return this.restore(operation, options, fillers);

    const next = operation.type === 'update' ? 'skip' : 'drop';
    if (!(await this.find(row)) || ('parent' in operation && !(await this.find(operation.parent))))
      return this.refuse(row, this.messages().stepRowGone, next);
    const item = this.unsaved.itemOf(row.key)!;
    if (operation.undoesAdd && this.rows.identities.isTemporary(row.key) && !this.pipeline.stages.last())
      return this.refuse(row, this.messages().stepRowUnknown(this.layout.nameOf(item)), next);
    if (
      Object.entries(operation.expected ?? {}).some(
        ([field, value]) => !sameValue(readField(item, field), value),
      )
    )
      return this.refuse(row, this.messages().stepOvertaken(this.layout.nameOf(item)), next);
    if (operation.type !== 'move') return this.pipeline.submit([operation], options).done;

    if (this.rows.remote()) await this.find(operation.before);
    const place = { parentKey: operation.parent?.key ?? null, beforeKey: operation.before?.key ?? null };
    return this.moves.move([row.key], place, options);
  }

  /** Each row of a branch raises its own `onCreate`, so that a handler which saves new rows saves the whole branch. */
  private async restore(
    operation: Create<T>,
    options: SubmitOptions,
    fillers: ReadonlyMap<RowRef | null, Create<T>>,
  ): Promise<Attempt<T>> {
    const { row, isDescendant } = operation;
    const [stage, isForeign] = [this.pipeline.stages.last(), options.cause!.origin === 'transfer'];
    if (!isForeign && stage?.undelete(row.key)) return { undo: [{ type: 'delete', row }] };
    // A server brings back a whole branch, and needs neither it nor its parent to be in the list.
    const isLeftToServer = !isForeign && !stage && !!this.rows.remote();
    if (isLeftToServer && isDescendant) return { undo: [] };

    const change = this.belowPresentRow(operation, fillers);
    const { parent, before } = change;
    if (!isLeftToServer && !(await this.find(parent)))
      return this.refuse(row, this.messages().stepRowGone, 'drop');
    if (parent && !isDescendant && (await this.expander.unloaded()?.load(parent.key)) === false)
      return { refusal: {}, undo: [] };
    if (this.rows.remote()) await this.find(before);

    const { index } = this.rows.tree;
    const { shape } = index;
    const { item } = this.itemToRestore(operation);
    const id = shape.idOf(itemToCreate(index, { ...change, item })) as RowKey;
    const there = isStandIn(row.key) ? undefined : index.items[index.find(id)];
    if (!isBlank(id) && !isStandIn(row.key)) this.rows.identities.assign(row, id);
    if (there && !isForeign && (isLeftToServer || hasEnteredValues(shape, item, there))) return { undo: [] };

    const create: Change<T> = {
      ...change,
      item,
      // Asked again, since `assign` may have changed the key.
      hasTemporaryId: this.itemToRestore(operation).hasTemporaryId,
    };
    return this.pipeline.submit([create], { ...options, skipsChecks: isLeftToServer }).done;
  }

  /** The row may have been given another key since it was deleted. */
  private itemToRestore({ row, item }: Create<T>): { item: T; hasTemporaryId: boolean } {
    const { idField } = this.rows.tree.index.shape;
    const hasOwnId = !isBlank(readField(item, idField)) && !isStandIn(row.key);
    return {
      item: hasOwnId ? withField(item, idField, row.key) : item,
      hasTemporaryId: hasOwnId && this.rows.identities.isTemporary(row.key),
    };
  }

  /** A path segment without a row comes back with the first row below it. */
  private belowPresentRow(
    operation: Create<T>,
    fillers: ReadonlyMap<RowRef | null, Create<T>>,
  ): ChangeOf<T, 'create'> {
    const { row, item } = operation;
    let { parent, before } = operation;
    const missing: T[] = [];
    for (
      let filler = fillers.get(parent);
      filler && !this.rows.itemOf(filler.row.key);
      filler = fillers.get(parent)
    ) {
      missing.unshift(filler.item);
      ({ parent, before } = filler);
    }
    return { type: 'create', row, item, parent, before, fillers: missing };
  }

  private async find(row: RowRef | null): Promise<boolean> {
    return !row || !!this.rows.itemOf(row.key) || this.expander.seek(row.key);
  }

  private refuse({ key }: RowRef, message: string, next: Attempt<T>['next']): Attempt<T> {
    this.notices.current.set({ text: message, key });
    return { refusal: { message }, undo: [], next };
  }
}
