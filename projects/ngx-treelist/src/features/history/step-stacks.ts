import { signal } from '@angular/core';
import type { Operation } from '../../changes/inverse';

export type Direction = 'undo' | 'redo';

export interface HistoryStep<T> {
  /** When the user did it, which a slow answer does not change. */
  readonly serial: number;
  /** Null while its changes wait for their answers. */
  operations: readonly Operation<T>[] | null;
  /** Resolves once they have them. */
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

  /** The steps as they are now, for a key press whose turn may come later. */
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

  /** Empty steps go, and so do the oldest beyond the limit. One that still waits may yet fail, and does not count. */
  rewrite(
    change: (steps: readonly HistoryStep<T>[], direction: Direction) => readonly HistoryStep<T>[],
  ): void {
    const tidied = (direction: Direction): HistoryStep<T>[] => {
      const steps = change(this.stacks()[direction], direction).filter(
        ({ operations }) => operations?.length !== 0,
      );
      return steps.slice(-this.limit() - steps.filter(({ operations }) => !operations).length);
    };
    this.stacks.set({ undo: tidied('undo'), redo: tidied('redo') });
  }
}
