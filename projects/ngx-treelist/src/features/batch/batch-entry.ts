import type { AppliedChange, Change, NetChanges } from 'ngx-treelist/core';
import { Entry } from '../../changes/entry';

/** The change log's entry for a batch. It is applied after all other entries, and tracks its net changes. */
export class BatchEntry<T> extends Entry<T> {
  override serial = Infinity;
  override status: Entry<T>['status'] = 'staged';
  override isShown = true;
  override changes: Change<T>[] = [];

  constructor(readonly net: NetChanges<T>) {
    super([]);
  }

  apply(change: Change<T>): AppliedChange<T> {
    return this.net.apply(change);
  }

  /** Only the net changes are applied again: a value that was changed and changed back must not overwrite a new one. */
  beforeUnapply(): void {
    if (this.status === 'staged') {
      const net = this.net.list();
      for (const { change, item } of net) this.items.set(change.row, item);
      this.changes = [...net.map(({ change }) => change), ...this.net.orphaned];
      this.renames.clear();
    }
    this.net.clear();
  }
}
