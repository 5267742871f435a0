import { withFields } from '../data/field';
import type { Change } from './change';
import type { RowRef } from './row-identities';

/** Changes that are sent in one request, and so are confirmed or fail together. */
export interface LogEntry<T> {
  changes: readonly Change<T>[];
  /** Held back in a batch, waiting for its turn, waiting for its answer, or waiting for the user. */
  status: 'staged' | 'queued' | 'sent' | 'failed';
}

/** The changes that are not confirmed, in the order in which they were made. */
export class ChangeLog<T, E extends LogEntry<T> = LogEntry<T>> {
  /** Each entry, with the rows under which `byRow` lists it. */
  private readonly entries = new Map<E, readonly RowRef[]>();
  private readonly byRow = new Map<RowRef, readonly E[]>();

  get size(): number {
    return this.entries.size;
  }

  all(): E[] {
    return [...this.entries.keys()];
  }

  has(entry: E): boolean {
    return this.entries.has(entry);
  }

  /** The entries that change this row, oldest first. */
  entriesFor(row: RowRef): readonly E[] {
    return this.byRow.get(row) ?? [];
  }

  add(entry: E): void {
    const rows = [...new Set(entry.changes.map(({ row }) => row))];
    this.entries.set(entry, rows);
    for (const row of rows) this.byRow.set(row, [...this.entriesFor(row), entry]);
  }

  remove(entry: E): void {
    for (const row of this.entries.get(entry) ?? []) {
      const others = this.entriesFor(row).filter((other) => other !== entry);
      if (others.length) this.byRow.set(row, others);
      else this.byRow.delete(row);
    }
    this.entries.delete(entry);
  }

  /** A row's item with the values that the chosen entries give it. */
  withValues(row: RowRef, item: T, counts: (entry: E) => boolean = () => true): T {
    return this.entriesFor(row)
      .filter(counts)
      .flatMap(({ changes }) => changes)
      .reduce(
        (now, change) =>
          change.type === 'update' && change.row === row ? withFields(now, change.values) : now,
        item,
      );
  }
}
