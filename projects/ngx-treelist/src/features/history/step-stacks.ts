import { signal } from '@angular/core';
import type { Operation } from '../../changes/inverse';

export type Direction = 'undo' | 'redo';

export interface HistoryStep<T> {
  /** Orders the steps by when the user made them, and not by when the server replied. */
  readonly serial: number;
  /** Null while the step's changes are being saved. */
  operations: readonly Operation<T>[] | null;
  /** Resolves once the step's changes have been saved or have failed. */
  readonly ready?: Promise<void>;
}

/** The steps that can be undone and redone, each stack in the order in which the user made them. */
export class StepStacks<T> {
  private readonly stacks = signal<Record<Direction, readonly HistoryStep<T>[]>>({ undo: [], redo: [] });
  private count = 0;

  constructor(private readonly limit: () => number) {}

  has(direction: Direction): boolean {
    return this.stacks()[direction].length > 0;
  }

  nextSerial(): number {
    return ++this.count;
  }

  /** Returns a snapshot of the steps, for an undo or a redo that may have to wait in the queue. */
  all(direction: Direction): readonly HistoryStep<T>[] {
    return this.stacks()[direction];
  }

  /** Keeps a place for a step from the moment it starts. */
  record(result: Promise<readonly Operation<T>[]>): void {
    const ready = result.then((operations) => {
      step.operations = operations;
      this.rewrite((steps, direction) => (direction === 'redo' && operations.length ? [] : steps));
    });
    const step: HistoryStep<T> = { serial: this.nextSerial(), operations: null, ready };
    this.push('undo', step);
  }

  push(to: Direction, step: HistoryStep<T>): void {
    this.rewrite((steps, direction) =>
      direction === to ? [...steps, step].sort((a, b) => a.serial - b.serial) : steps,
    );
  }

  remove(step: HistoryStep<T>): void {
    this.rewrite((steps) => steps.filter((other) => other !== step));
  }

  /**
   * Also drops empty steps, and the oldest beyond the limit. A step that is still being saved may fail, so it does not
   * count.
   */
  rewrite(
    change: (steps: readonly HistoryStep<T>[], direction: Direction) => readonly HistoryStep<T>[],
  ): void {
    const tidied = (direction: Direction): HistoryStep<T>[] => {
      const steps = change(this.stacks()[direction], direction).filter(
        ({ operations }) => operations?.length !== 0,
      );
      return steps.slice(-Math.ceil(this.limit()) - steps.filter(({ operations }) => !operations).length);
    };
    this.stacks.set({ undo: tidied('undo'), redo: tidied('redo') });
  }
}
