import type { Change, LogEntry, Rename, RowRef } from 'ngx-treelist/core';
import type { CommandDetails } from '../model/command-event';
import { Milestone } from '../shared/milestone';
import type { Refusal } from './refusal';
import type { RowsBefore } from './write-target';

/** What a change's event says about how it came about. */
export type Cause = Pick<CommandDetails<unknown>, 'field' | 'value' | 'origin'>;

let entryCount = 0;

/** One entry of a list's log, with what it takes to send it, to order it and to describe its failure. */
export class Entry<T> implements LogEntry<T> {
  serial: number = ++entryCount;
  /** Names its failure, also in a store that outlasts the page. */
  id = `${Date.now().toString(36)}-${this.serial}`;
  status: LogEntry<T>['status'] = 'queued';
  /** Whether it is applied to the model. A new value for a field never is: its cell shows it. */
  isShown = false;
  readonly renames = new Map<Change<T>, readonly Rename[]>();
  /** Its rows as the user saw them. */
  readonly items = new Map<RowRef, T>();
  /** The rows that it builds on: the ancestors of its rows and of their new place. */
  readonly context = new Set<RowRef>();
  /** Whether it changes where a row stands, or its key. */
  isStructural = true;
  /** Whether it repeats a change that failed, and so is older than it looks. */
  isRetry = false;
  /** From the moment it is sent. */
  before: RowsBefore<T> | undefined;
  refusal: Refusal | undefined;

  /** Once it waits for something: its turn, a check or an answer. */
  readonly waiting = new Milestone();
  /** Once it shows ahead of its answer. */
  readonly shownAhead = new Milestone();
  /** Once it is confirmed or has failed. */
  settled = new Milestone();

  constructor(
    public changes: readonly Change<T>[],
    readonly cause: Cause = {},
  ) {}
}
