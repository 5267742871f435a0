import { inject, Injectable } from '@angular/core';
import { normalKey } from 'ngx-treelist/core';
import { Refusal, refusalText } from '../../changes/refusal';
import { Sender } from '../../changes/sender';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import { ColumnLayout } from '../../model/column-layout';
import type { TreeListBatchChange, TreeListBatchEvent } from '../../model/command-event';
import { Rows } from '../../model/rows';
import { Milestone } from '../../shared/milestone';
import { Notices } from '../../shared/notices';
import { Focus } from '../../viewport/focus';
import { BatchState } from './batch-state';

/** Sends a batch as one entry. If that fails, all of it is staged again. */
@Injectable()
export class BatchSave<T> {
  private readonly state = inject<BatchState<T>>(BatchState);
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly sender = inject<Sender<T>>(Sender);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly focus = inject(Focus);
  private readonly notices = inject(Notices);

  /** Resolves to whether the batch was saved. `emit` raises the app's own event. */
  async save(emit: (event: TreeListBatchEvent<T>) => void): Promise<boolean> {
    const { state, rows } = this;
    const { entry } = state;
    entry.settled = new Milestone();
    this.notices.current.set(null);
    state.isSaving.set(true);
    rows.onConfirmedRows(() => this.sender.begin(entry));
    const changes = state.changes();
    const keys = new Map(
      state
        .watched()
        .list()
        .map(({ change }, at) => [change.row, changes[at].key]),
    );
    const refusal = await this.sender.send(entry, { command: 'batch', changes }, emit, keys);
    if (refusal) {
      rows.onConfirmedRows(() => {
        entry.renames.clear();
        this.unsaved.setStatus(entry, 'staged');
      });
      this.showFailure(refusal, changes);
    }
    state.isSaving.set(false);
    entry.settled.reach();
    return !refusal;
  }

  private showFailure(
    { message, rowErrors = [] }: Refusal,
    changes: readonly TreeListBatchChange<T>[],
  ): void {
    this.state.errors.set(new Map(rowErrors.map((error) => [normalKey(error.key), error])));
    const items = new Map(changes.map(({ key, item }) => [normalKey(key), item]));
    const lines = rowErrors.map((error) => {
      const item = items.get(normalKey(error.key));
      return `${item ? this.layout.nameOf(item) : error.key}: ${refusalText(error)}`;
    });
    const text = [message, ...lines].filter(Boolean).join('\n');
    if (text) this.notices.current.set({ text });
    if (lines.length) this.focus.reveal(rowErrors[0].key);
  }
}
