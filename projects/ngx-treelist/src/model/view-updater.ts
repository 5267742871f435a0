import {
  FilterRule,
  firstMatches,
  IndexedRows,
  LONG_LIST_ROWS,
  NextView,
  SortRule,
  Steps,
  TreeModel,
} from 'ngx-treelist/core';
import { Registry } from '../shared/registry';
import { SlicedWork } from '../shared/sliced-work';
import type { Binding } from './row-source';

/** A search with less time than this left would only be slowed down by drawing its first matches. */
const PREVIEW_AFTER_MS = 100;
const SCREENFUL = 50;
const NO_RULES = { sort: [], filter: null };

export interface ViewRules<T> {
  readonly sort: readonly SortRule<T>[];
  readonly filter: FilterRule<T> | null;
  /** The search and the column filters that the filter was made from. */
  readonly query?: readonly unknown[];
}

/** Data that has been bound, and is still to be shown. */
export interface PendingData<T> extends Binding {
  readonly indexing: Steps<IndexedRows<T>>;
  /** Whether it replaced earlier data that was still being prepared. */
  readonly isReplacement: boolean;
  indexed?: IndexedRows<T>;
}

/**
 * Prepares what a feature will need for a long list's next view. The function that it returns is called once that view
 * shows.
 */
export type Preparer<T> = (next: NextView<T>) => Steps<(() => void) | void>;

/**
 * Applies new data, a new sort and a new filter to the model together. A long list is prepared in slices, and keeps
 * showing its old rows meanwhile.
 */
export class ViewUpdater<T> {
  readonly preparers = new Registry<Preparer<T>>();
  readonly work = new SlicedWork<() => void>((show) => {
    const { pendingData, rules } = this;
    if (!show && pendingData?.indexed && rules !== NO_RULES) {
      // The app's sort or filter has thrown. Its data has to show all the same, or an edit would hand out older rows.
      this.rules = NO_RULES;
      return this.restart();
    }
    this.pendingData = undefined;
    this.shownRules = rules;
    this.onEnd(show, pendingData);
  });
  pendingData: PendingData<T> | undefined;
  rules: ViewRules<T> = NO_RULES;
  private shownRules = this.rules;

  /** `onEnd` has to call `show`, which is missing if the work threw. */
  constructor(
    private readonly tree: TreeModel<T>,
    private readonly onEnd: (show: (() => void) | undefined, pendingData?: PendingData<T>) => void,
    private readonly onFirstMatches: () => void,
  ) {}

  /** To be called after `pendingData` or `rules` has changed. Indexing goes on where it was. */
  restart(): void {
    this.work.start(this.steps());
  }

  private *steps(): Steps<() => void> {
    const { tree, pendingData, rules } = this;
    const rows = pendingData && (pendingData.indexed ??= yield* pendingData.indexing);
    // The same query with another rule, as after a signal has changed, must not lose the user's place.
    const isNewQuery = !rows && rules.query?.some((part, at) => part !== this.shownRules.query?.[at]);
    const next = yield* tree.prepare(
      rules.sort,
      rules.filter,
      rows,
      isNewQuery ? this.previewer() : undefined,
    );
    const afterwards: ((() => void) | void)[] = [];
    try {
      for (const prepare of next.index.rowCount < LONG_LIST_ROWS ? [] : this.preparers.all())
        afterwards.push(yield* tree.withIndex(next.index, prepare(next)));
    } catch {
      // The feature meets the same error when it is drawn.
    }
    return () => {
      tree.show(next);
      for (const take of afterwards) take?.();
    };
  }

  /** Shows the matches that have been found, from time to time, until they fill the screen. */
  private previewer(): (matches: Uint8Array, share: number) => void {
    const start = performance.now();
    let due = start + PREVIEW_AFTER_MS;
    return (matches, share) => {
      const now = performance.now();
      const toGo = (now - start) * (1 / share - 1);
      if (now < due || toGo < PREVIEW_AFTER_MS || !this.work.isBusy()) return;
      const filter = firstMatches(this.tree, this.rules.filter!, matches);
      due = filter.matchCount < SCREENFUL ? performance.now() + 2 * PREVIEW_AFTER_MS : Infinity;
      if (!filter.matchCount) return;
      this.tree.showFilter(filter);
      this.onFirstMatches();
    };
  }
}
