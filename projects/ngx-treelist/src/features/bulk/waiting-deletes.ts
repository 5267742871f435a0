import { inject, Injectable, signal } from '@angular/core';
import { RowKey, RowRef } from 'ngx-treelist/core';
import { Extensions } from '../../model/extensions';
import { Rows } from '../../model/rows';

/** Branches that are queued for deletion. They look and behave like rows that are being deleted. */
@Injectable()
export class WaitingDeletes<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly waiting = new Set<RowRef>();
  private readonly count = signal(0);

  constructor() {
    const extensions = inject<Extensions<T>>(Extensions);
    const when = (): boolean => this.count() > 0;
    extensions.closed.add((key) => this.has(key), { when });
    extensions.locks.add((item) => this.has(this.rows.tree.index.shape.idOf(item) as RowKey), { when });
    extensions.rowClasses.add(({ key }) => this.has(key) && 'tl-deleting', { when });
  }

  has(key: RowKey): boolean {
    const { index } = this.rows.model();
    const node = this.count() ? index.find(key) : 0;
    const isWaiting = (each: number): boolean =>
      this.rows.identities.allOf(index.keyOf(each)).some((row) => this.waiting.has(row));
    return node > 0 && [node, ...index.hierarchy.ancestorsOf(node)].some(isWaiting);
  }

  add(rows: readonly RowRef[]): void {
    for (const row of rows) this.waiting.add(row);
    this.count.set(this.waiting.size);
  }

  remove(row: RowRef): void {
    this.waiting.delete(row);
    this.count.set(this.waiting.size);
  }
}
