import { inject, Injectable } from '@angular/core';
import { NodeId, normalKey, RowKey } from 'ngx-treelist/core';
import { Applier } from '../../changes/applier';
import { Requests } from '../../changes/requests';
import { ColumnLayout } from '../../model/column-layout';
import type {
  Refusal,
  TreeListBatchEvent,
  TreeListBatchChange,
  TreeListSavedRow,
} from '../../model/command-event';
import { Rows } from '../../model/rows';
import { Notices } from '../../shared/notices';
import { Focus } from '../../viewport/focus';
import { BatchState, errorText } from './batch-state';
import { applyChangeSet, savedRowsOf } from './change-set';

/** Hands a batch over, and takes in the answer. */
@Injectable()
export class BatchSave<T> {
  private readonly state = inject<BatchState<T>>(BatchState);
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly applier = inject<Applier<T>>(Applier);
  private readonly requests = inject<Requests<T>>(Requests);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly focus = inject(Focus);
  private readonly notices = inject(Notices);

  /** Resolves to whether the batch was saved. `emit` raises the app's own event. */
  async save(
    changes: readonly TreeListBatchChange<T>[],
    emit: (event: TreeListBatchEvent<T>) => void,
  ): Promise<boolean> {
    const handlers = [emit, ...this.requests.batchConnections.all()];
    const isOld = this.rows.idsSoFar();
    let answer: unknown;
    this.state.isSaving.set(true);
    const details = { command: 'batch' as const, changes };
    const { refusal } = await this.requests.decide(
      details,
      handlers,
      [],
      (_, result) => (answer = result ?? answer),
    );
    this.state.isSaving.set(false);
    if (refusal) return this.showFailure(refusal, changes);

    this.rows.update(() => this.state.changes.clear());
    const { index } = this.rows.model();
    const reported = [...this.boundMeanwhile(changes, isOld), ...(Array.isArray(answer) ? answer : [])];
    const saved = savedRowsOf(reported, changes, index, this.rows.fields().idField);
    if (!this.rows.source()) this.rows.write((writer) => applyChangeSet(writer, index, changes, saved));
    this.applier.renames.next(
      new Map(saved.map(({ key, item }) => [normalKey(key), index.shape.idOf(item) as RowKey])),
    );
    return true;
  }

  /** The app may have bound the new rows while the save was open, under ids that it did not report. */
  private boundMeanwhile(
    changes: readonly TreeListBatchChange<T>[],
    isOld: (key: RowKey) => boolean,
  ): TreeListSavedRow<T>[] {
    const { index } = this.rows.model();
    const found = new Map<RowKey | null, NodeId>();
    const taken = new Set<NodeId>();
    for (const change of changes) {
      if (change.type !== 'create') continue;
      const parent = found.get(change.parentKey) ?? this.rows.nodeOf(change.parentKey);
      const name = this.layout.nameOf(change.item);
      const isNamesake = (node: NodeId): boolean =>
        !isOld(index.keyOf(node)) && !taken.has(node) && this.layout.nameOf(index.items[node]) === name;
      const node = parent < 0 ? undefined : index.childrenOf(parent).find(isNamesake);
      if (node === undefined) continue;
      found.set(change.key, node);
      taken.add(node);
    }
    return [...found].map(([key, node]) => ({ key: key!, item: index.items[node] }));
  }

  private showFailure(
    { message, rowErrors = [] }: Refusal,
    changes: readonly TreeListBatchChange<T>[],
  ): false {
    this.state.errors.set(new Map(rowErrors.map((error) => [normalKey(error.key), error])));
    const items = new Map(changes.map(({ key, item }) => [normalKey(key), item]));
    const lines = rowErrors.map((error) => {
      const item = items.get(normalKey(error.key));
      return `${item ? this.layout.nameOf(item) : error.key}: ${errorText(error)}`;
    });
    if (lines.length) {
      this.notices.current.set({ text: [message, ...lines].filter(Boolean).join('\n') });
      this.focus.reveal(rowErrors[0].key);
    }
    return false;
  }
}
