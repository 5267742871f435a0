import { afterEveryRender, inject } from '@angular/core';
import type { TreeIndex } from 'ngx-treelist/core';
import { Registry } from '../shared/registry';
import { InputsHolder } from './tree-list-inputs';

type DataReader<T> = (index: TreeIndex<T>) => T[];

/** Emits the confirmed rows from `dataChange`. Create it in a list's injection context. */
export class DataOutput<T> {
  private readonly dataChanges = inject(InputsHolder).dataChanges;
  private coalescingSteps = 0;
  private due: ReturnType<typeof setTimeout> | undefined;

  /** For a feature that has to leave rows of its own out. */
  readonly readers = new Registry<DataReader<T>>();
  /** The last array that was emitted since `data` was bound. */
  last: readonly T[] | null = null;
  /** True until the next render. Data that is bound meanwhile is taken to be the app's copy of the emitted rows. */
  awaitsEcho = false;
  /** Whether the list has changed its rows since `data` was bound. */
  hasOwnChanges = false;

  constructor(private readonly confirmedRows: (read: DataReader<T>) => T[]) {
    afterEveryRender(() => (this.awaitsEcho = false));
  }

  get isCoalescing(): boolean {
    return this.coalescingSteps > 0;
  }

  /** Emits a new array. With `mayWait`, that may be put off until the end of the step or the task. */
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

  /** Runs many changes, and emits one array for all that happen in the same task. */
  async coalesce<R>(changes: () => Promise<R>): Promise<R> {
    this.coalescingSteps++;
    try {
      return await changes();
    } finally {
      this.coalescingSteps--;
      this.emitDue();
    }
  }

  resetAfterBinding(): void {
    this.last = null;
    this.awaitsEcho = this.hasOwnChanges = false;
  }
}
