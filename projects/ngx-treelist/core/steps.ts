/**
 * Work that can be paused between its steps. Each step yields how many rows the list is known to have, by which
 * the caller tells a short list from a long one.
 */
export type Steps<R = void> = Generator<number, R, void>;

/** A list with fewer rows is never kept waiting for: its work is done in one go. */
export const LONG_LIST_ROWS = 50_000;

/** So many rows take a few milliseconds, and stay in the processor's cache from one column to the next. */
export const BLOCK = 8192;

/** Does all the steps that are left. */
export function finish<R>(steps: Steps<R>): R {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Goes through the numbers from `first` up to `count`, a block in each step. */
export function* inBlocks(first: number, count: number, work: (start: number, end: number) => void): Steps {
  for (let start = first; start < count; start += BLOCK) {
    work(start, Math.min(start + BLOCK, count));
    yield count;
  }
}
