import { DestroyRef, inject, Injectable } from '@angular/core';
import { readField, sameValue } from 'ngx-treelist/core';
import { ColumnLayout } from '../model/column-layout';
import type { TreeListChangeOrigin } from '../model/command-event';
import { Expander } from '../model/expander';
import { Rows } from '../model/rows';
import { historyMessages } from '../shared/texts/history-messages';
import { injectMessages } from '../shared/tree-list-intl';
import { Applier } from './applier';
import { Changes, Outcome } from './changes';
import { Moves } from './moves';
import type { Operation, Performance, Performer } from './operation';
import { Restorer } from './restorer';

type RowOperation<T> = Extract<Operation<T>, { type: 'update' | 'delete' | 'move' }>;

/** Carries out stored operations, each by the path of its own kind of change. */
@Injectable()
export class Operations<T> implements Performer<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly expander = inject(Expander);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly applier = inject<Applier<T>>(Applier);
  private readonly changes = inject<Changes<T>>(Changes);
  private readonly moves = inject<Moves<T>>(Moves);
  private readonly restorer = inject<Restorer<T>>(Restorer);
  private readonly destroyRef = inject(DestroyRef);
  private readonly messages = injectMessages(historyMessages);

  async perform(operation: Operation<T>, origin: TreeListChangeOrigin): Promise<Performance<T>> {
    if (this.destroyRef.destroyed) return { undo: [], refusal: { message: this.messages().stepRowGone } };
    if (operation.type === 'elsewhere') {
      const { list } = operation;
      const there = (inner: Operation<T>): Operation<T> => ({ type: 'elsewhere', list, operation: inner });
      const { undo, refusal, rest } = await list.perform(operation.operation, origin);
      return { undo: undo.map(there), refusal, rest: rest && there(rest) };
    }
    const { key, parentKey, beforeKey } =
      operation.type === 'restore' ? operation.rows[0] : { parentKey: null, beforeKey: null, ...operation };
    const neededToRestore = this.restorer.isLeftToServer(origin) ? [] : [parentKey];
    for (const needed of operation.type === 'restore' ? neededToRestore : [key, parentKey]) {
      const isThere = needed === null || this.rows.itemOf(needed) || (await this.expander.seek(needed));
      if (!isThere) return { undo: [], ...this.applier.refuse(key, this.messages().stepRowGone) };
    }
    if (beforeKey !== null && this.rows.remote() && !this.rows.itemOf(beforeKey))
      await this.expander.seek(beforeKey);
    if (operation.type === 'restore') return this.restorer.restore(operation.rows, origin);

    const item = this.rows.itemOf(key)!;
    const expected = operation.type === 'update' ? Object.entries(operation.expected) : [];
    if (expected.some(([field, value]) => !sameValue(readField(item, field), value)))
      return {
        undo: [],
        ...this.applier.refuse(key, this.messages().stepOvertaken(this.layout.nameOf(item))),
      };
    const outcome = await this.change(operation, origin);
    return outcome.refusal ? { undo: [], refusal: outcome.refusal, rest: operation } : outcome;
  }

  private change(operation: RowOperation<T>, origin: TreeListChangeOrigin): Promise<Outcome<T>> {
    const { key } = operation;
    if (operation.type === 'update') return this.changes.update(key, operation.changes, { origin });
    return operation.type === 'move'
      ? this.moves.move([key], operation, origin)
      : this.changes.delete(key, origin);
  }
}
