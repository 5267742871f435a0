import type { Change, RowKey, RowRef } from 'ngx-treelist/core';
import type { CommandDetails, TreeListBatchChange, TreeListMove } from '../model/command-event';
import type { Entry } from './entry';

/** A command, a move or a batch, as its event describes it. */
export type WriteRequest<T> =
  | CommandDetails<T>
  | ({ readonly command: 'move' } & TreeListMove<T>)
  | { readonly command: 'batch'; readonly changes: readonly TreeListBatchChange<T>[] };

/** How the confirmed rows were when a write began. */
export interface RowsBefore<T> {
  readonly wasThere: (key: unknown) => boolean;
  readonly loadCount: number;
  readonly rows: ReadonlyMap<RowRef, { readonly item: T; readonly parent: RowRef | null }>;
}

/** A change that the app's handler has not cancelled. */
export interface Write<T> {
  readonly entry: Entry<T>;
  readonly request: WriteRequest<T>;
  readonly before: RowsBefore<T>;
  /** Whether the handler passed work to `waitUntil`, and what that resolved to. */
  readonly wasAwaited: boolean;
  readonly result: unknown;
}

/** Where changes are saved: through the app's events, a store or a server source. */
export interface WriteTarget<T> {
  /** Whether a change shows before it is confirmed. */
  isOptimistic?(): boolean;
  /** Is asked about an add, an edit and a cancel. It throws to refuse, and may give an amended item. */
  approve?(request: CommandDetails<T>): Promise<T> | undefined;
  /** Stores a change, or throws. It gives the saved item, or for a batch the saved rows. */
  send(write: Write<T>): unknown;
  /** `send`, for a store that has reviewed a request and hands it on. */
  relay?(request: WriteRequest<T>): Promise<unknown>;
  /**
   * Applies a confirmed change to the rows, and returns whether they changed. A target that supplies the rows leaves it
   * out.
   */
  apply?(write: Write<T>, saved: ReadonlyMap<RowRef, T>): boolean;
}

/** Holds changes back in the log, to be sent together later. */
export interface Stage<T> {
  /** The log entry that holds the staged changes, and their net result. */
  batch(): { readonly entry: Entry<T>; readonly changes: readonly TreeListBatchChange<T>[] };
  /** Raises the event that stands in for the change's own. */
  emit(event: unknown): void;
  add(changes: readonly Change<T>[]): void;
  /** While the batch is being saved, a promise for the end of that save. No other change is accepted meanwhile. */
  saving(): Promise<unknown> | undefined;
  /** Whether a row is in a branch that is staged for deletion. */
  isDeleted(key: RowKey): boolean;
  /** False if the row's delete is not staged. */
  undelete(key: RowKey): boolean;
}
