import { inject, Injectable } from '@angular/core';
import { isBlank, NodeId, RowKey, RowRef, uniqueStandIn } from 'ngx-treelist/core';
import { branchCreates, Operation } from '../../changes/inverse';
import { Moves } from '../../changes/moves';
import { Operations } from '../../changes/operations';
import { Pipeline } from '../../changes/pipeline';
import { StepQueue } from '../../changes/step-queue';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import { ColumnLayout } from '../../model/column-layout';
import type { TreeListPlace } from '../../model/command-event';
import { Expander } from '../../model/expander';
import { Rows } from '../../model/rows';
import { Notices } from '../../shared/notices';
import { editingMessages } from '../../shared/texts/editing-messages';
import { movingMessages } from '../../shared/texts/moving-messages';
import { injectMessages } from '../../shared/tree-list-intl';

/** Receives rows from another list. */
@Injectable()
export class Transfers<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly expander = inject(Expander);
  private readonly notices = inject(Notices);
  private readonly moves = inject<Moves<T>>(Moves);
  private readonly operations = inject<Operations<T>>(Operations);
  private readonly pipeline = inject<Pipeline<T>>(Pipeline);
  private readonly unsaved = inject(UnsavedChanges);
  private readonly steps = inject(StepQueue);
  private readonly messages = injectMessages({ ...editingMessages, ...movingMessages });

  accepts(from: Transfers<T>, keys: readonly RowKey[], place: TreeListPlace): boolean {
    const items = keys.map((key) => from.rows.itemOf(key)!);
    const parentItem = this.rows.itemOf(place.parentKey) ?? null;
    // A batch may be discarded, and by then the other list has deleted the rows.
    return (
      !this.pipeline.stages.last() &&
      this.moves.accepts({ ...place, keys, items, parentItem, origin: 'transfer' })
    );
  }

  /** Resolves to the first row that arrived. */
  async receive(
    from: Transfers<T>,
    keys: readonly RowKey[],
    place: TreeListPlace,
  ): Promise<RowRef | undefined> {
    const roots = keys.map((key) => from.rows.identities.of(key));
    const result = this.steps.run(async () => {
      // The rows are copied as they are confirmed.
      await from.unsaved.whenSettled();
      return this.copyAndDelete(
        from,
        roots.map(({ key }) => key),
        place,
      );
    });
    this.pipeline.steps.next(result);
    return (await result).findLast(({ type, list }) => type === 'delete' && !list)?.row;
  }

  /** Each branch is created here before it is deleted there, so a failure between the two loses no row. */
  private async copyAndDelete(
    from: Transfers<T>,
    keys: readonly RowKey[],
    place: TreeListPlace,
  ): Promise<Operation<T>[]> {
    const nodes = from.moves.outermostOf(keys);
    const { branchNotWhole, cannotMove } = this.messages();
    const isPossible = nodes.every((node) => from.moves.isMovable(node)) && this.accepts(from, keys, place);
    const refusalReason = !nodes.every((node) => from.isFullyLoaded(node))
      ? branchNotWhole
      : !isPossible && cannotMove;
    this.notices.current.set(refusalReason ? { text: refusalReason, key: keys[0] } : null);
    const { identities, tree } = from.rows;
    let undo: Operation<T>[] = [];
    for (const branch of refusalReason
      ? []
      : nodes.map((node) => branchCreates(tree.index, identities, node))) {
      const created = await this.operations.run(this.createOperationsFor(branch, place), 'transfer');
      const removal: Operation<T> = { type: 'delete', row: branch[0].row, list: from.operations };
      const removed = created.refusal ? created : await this.operations.run([removal], 'transfer');
      if (removed.refusal) {
        await this.operations.run(
          created.undo.map((each) => ({ ...each, undoesAdd: false })),
          'transfer',
        );
        break;
      }
      undo = [...removed.undo, ...created.undo, ...undo];
    }
    return undo;
  }

  /** The other list's rows in this list's shape, and with identities of this list. */
  private createOperationsFor(
    branch: ReturnType<typeof branchCreates<T>>,
    { parentKey, beforeKey }: TreeListPlace,
  ): Operation<T>[] {
    const { identities, tree } = this.rows;
    const { shape } = tree.index;
    const rows = new Map<RowRef | null, RowRef>();
    return branch.map(({ row, item: foreign, parent, isDescendant }) => {
      const named = shape.named?.(foreign, this.layout.nameOf(foreign)) ?? foreign;
      const item = isDescendant || parentKey !== null ? named : shape.linked(named, undefined);
      const id = shape.idOf(item);
      rows.set(row, isBlank(id) ? identities.of(uniqueStandIn()) : { key: id as RowKey });
      const place = isDescendant
        ? { parent: rows.get(parent)!, before: null }
        : { parent: identities.of(parentKey), before: identities.of(beforeKey) };
      return { type: 'create', row: rows.get(row)!, item, isDescendant, ...place };
    });
  }

  /** Only a fully loaded branch can be transferred, since deleting it would lose the rows that were not copied. */
  private isFullyLoaded(top: NodeId): boolean {
    const { index } = this.rows.model();
    const branch = index.hierarchy.subtree(top);
    const remote = this.rows.remote();
    if (remote) return remote.descendantCountOf(index.keyOf(top)) === branch.length - 1;
    return !branch.some((node) => this.expander.unloaded()?.mayHaveChildren(node));
  }
}
