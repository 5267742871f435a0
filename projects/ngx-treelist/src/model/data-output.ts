import { afterEveryRender, inject } from '@angular/core';
import type { TreeIndex } from 'ngx-treelist/core';
import { Registry } from '../shared/registry';
import { InputsHolder } from './tree-list-inputs';

type DataReader<T> = (index: TreeIndex<T>) => T[];

/** Hands the confirmed rows to `dataChange`. To be made in a list's injection context. */
export class DataOutput<T> {
  private readonly dataChanges = inject(InputsHolder).dataChanges;
  private coalescingSteps = 0;
  private due: ReturnType<typeof setTimeout> | undefined;

  /** For a feature that has to leave rows of its own out. */
  readonly readers = new Registry<DataReader<T>>();
  /** What was handed out since `data` was last bound. */
  last: readonly T[] | null = null;
  /** Until the next render, what the app binds is taken for its copy of what it was handed. */
  awaitsEcho = false;
  /** Whether the list has changed its rows since `data` was bound. */
  hasOwnChanges = false;

  constructor(private readonly confirmedRows: (read: DataReader<T>) => T[]) {
    afterEveryRender(() => (this.awaitsEcho = false));
  }

  get isCoalescing(): boolean {
    return this.coalescingSteps > 0;
  }

  /** Hands out a new array: at once, or with `mayWait` at the end of a step or a task. */
  emit(mayWait = false): void {
    if (mayWait && this.isCoalescing) return void (this.due ??= setTimeout(() => this.emit()));
    clearTimeout(this.due);
    this.due = undefined;
    // Copying a million rows takes milliseconds, which a list that nobody listens to is spared.
    const rows =
      this.dataChanges.observed &&
      this.confirmedRows((index) => this.readers.last()?.(index) ?? index.toData());
    this.hasOwnChanges = true;
    if (!rows) return;
    this.last = rows;
    this.awaitsEcho = true;
    this.dataChanges.next(rows);
  }

  emitDue(): void {
    if (this.due !== undefined) this.emit();
  }

  /** Runs many changes, handing out one array for all that come in the same task. */
  async coalesce<R>(changes: () => Promise<R>): Promise<R> {
    this.coalescingSteps++;
    try {
      return await changes();
    } finally {
      this.coalescingSteps--;
      this.emitDue();
    }
  }

  noteBound(): void {
    this.last = null;
    this.awaitsEcho = this.hasOwnChanges = false;
  }
}
