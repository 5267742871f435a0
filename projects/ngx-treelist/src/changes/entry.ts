import type { Change, LogEntry, Rename, RowRef } from 'ngx-treelist/core';
import type { CommandDetails } from '../model/command-event';
import { Milestone } from '../shared/milestone';
import type { Refusal } from './refusal';
import type { RowsBefore } from './write-target';

/** The properties of an event that say what caused the change. */
export type Cause = Pick<CommandDetails<unknown>, 'field' | 'value' | 'origin'>;

let entryCount = 0;

/** An unconfirmed change, or a batch of them, with all that is needed to send it, order it and describe its failure. */
export class Entry<T> implements LogEntry<T> {
  serial: number = ++entryCount;
  /** Names its failure, also in a store that outlasts the page. */
  id = `${Date.now().toString(36)}-${this.serial}`;
  status: LogEntry<T>['status'] = 'queued';
  /** Whether it is applied to the model. Field updates never are: the cell shows the new value instead. */
  isShown = false;
  readonly renames = new Map<Change<T>, readonly Rename[]>();
  /** Its rows as the user saw them. */
  readonly items = new Map<RowRef, T>();
  /** The rows that it depends on: the ancestors of its rows and of their new position. */
  readonly dependencies = new Set<RowRef>();
  /** Whether it changes where a row stands, or its key. */
  isStructural = true;
  /** Whether it repeats a change that failed, and so is older than it looks. */
  isRetry = false;
  /** The confirmed rows as they were when it was sent. */
  before: RowsBefore<T> | undefined;
  refusal: Refusal | undefined;

  /** Reached when it first has to wait: for earlier changes, a validator or the server. */
  readonly waiting = new Milestone();
  /** Reached when it is shown optimistically. */
  readonly shownOptimistically = new Milestone();
  /** Reached when it is confirmed or has failed. */
  settled = new Milestone();

  constructor(
    public changes: readonly Change<T>[],
    readonly cause: Cause = {},
  ) {}
}
