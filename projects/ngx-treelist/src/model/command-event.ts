import type { RowKey } from 'ngx-treelist/core';
import { firstValueFrom, isObservable, Observable } from 'rxjs';
import { misuse } from '../shared/input-checks';

/** Where a row stands: under a parent, or at the top level, and ahead of a sibling, or last. */
export interface TreeListPlace {
  readonly parentKey: RowKey | null;
  readonly beforeKey: RowKey | null;
}

/** What started a change, other than an editor, a command or a move. `transfer` is a drop from another list. */
export type TreeListChangeOrigin = 'undo' | 'redo' | 'paste' | 'fill' | 'clear' | 'transfer';

/** The event of a command that has not happened yet, and that a handler may stop or hold up. */
export interface TreeListCancellable {
  readonly isCancelled: boolean;
  /** Stops the command. A reason is shown to the user. */
  cancel(reason?: string): void;
  /** Holds the command until the work is done. If that fails, the command is cancelled and the error shown. */
  waitUntil(work: PromiseLike<unknown> | Observable<unknown>): void;
}

export interface CommandDetails<T> {
  /** `add`, `edit`, `create`, `update`, `delete` or `cancel`; for a button's own event, its command. */
  readonly command: string;
  /** May be replaced, as it is by an item that `waitUntil` resolves to. */
  item: T;
  /** Null for a new row. */
  readonly key: RowKey | null;
  /** Null at the top level. */
  readonly parentItem: T | null;
  readonly parentKey: RowKey | null;
  readonly isNew: boolean;
  /** For in-cell edits: the cell's field and its value. */
  readonly field?: string;
  readonly value?: unknown;
  /** For updates: the row as it was, and the new values by field. */
  readonly originalItem?: T;
  readonly changes?: Readonly<Record<string, unknown>>;
  readonly origin?: TreeListChangeOrigin;
  /** For a row that an undo brings back, or another list hands over: its next sibling, or null if it is last. */
  readonly beforeKey?: RowKey | null;
}

/** The event of an add, an edit, a save, a delete or a cancel that has not happened yet. */
export interface TreeListCommandEvent<T> extends CommandDetails<T>, TreeListCancellable {}

/** Rows, each with its branch, and the place that they go to in this order. */
export interface TreeListMove<T> extends TreeListPlace {
  readonly keys: readonly RowKey[];
  readonly items: readonly T[];
  readonly parentItem: T | null;
  readonly origin?: TreeListChangeOrigin;
}

/** The event of a move that has not happened yet. */
export interface TreeListMoveEvent<T> extends TreeListMove<T>, TreeListCancellable {
  readonly command: 'move';
}

/** One change of a batch. `key` is the row's key before the batch, or a new row's own. */
export type TreeListBatchChange<T> = { readonly key: RowKey; readonly item: T } & (
  | ({ readonly type: 'create'; readonly hasTemporaryId: boolean } & TreeListPlace)
  | ({ readonly type: 'move' } & TreeListPlace)
  | { readonly type: 'update'; readonly originalItem: T; readonly changes: Readonly<Record<string, unknown>> }
  | { readonly type: 'delete' }
);

/** A row as it was saved, by the key that it has in the batch. */
export interface TreeListSavedRow<T> {
  readonly key: RowKey;
  readonly item: T;
}

/** The event of a batch that is about to be saved or discarded. */
export interface TreeListBatchEvent<T> extends TreeListCancellable {
  readonly command: 'batch' | 'discard';
  /** In an order in which they can be applied: creates and moves, parents first, then updates, then deletes. */
  readonly changes: readonly TreeListBatchChange<T>[];
}

/** Why one row of a batch could not be saved. */
export interface TreeListRowError {
  readonly key: RowKey;
  readonly message?: string;
  readonly fieldErrors?: Readonly<Record<string, string | readonly string[]>>;
}

/** Why a command did not go ahead. */
export interface Refusal {
  readonly message?: string;
  readonly fieldErrors?: Readonly<Record<string, string | readonly string[]>>;
  readonly rowErrors?: readonly TreeListRowError[];
}

function property(source: unknown, name: string): unknown {
  return (source as Record<string, unknown> | null | undefined)?.[name];
}

/** Reads an `Error`, plain text, or an `HttpErrorResponse` with a body such as RFC 9457 problem details. */
export function refusalFrom(error: unknown, fallback: string): Refusal {
  const body = property(error, 'error');
  const texts = [
    error,
    property(body, 'message'),
    property(body, 'detail'),
    property(body, 'title'),
    property(error, 'message'),
  ];
  const fields = [property(error, 'fieldErrors'), property(body, 'fieldErrors'), property(body, 'errors')];
  const fieldErrors = fields.find((found) => found && typeof found === 'object' && !Array.isArray(found));
  const message = texts.find((text) => text && typeof text === 'string') as string | undefined;
  const rowErrors = [property(error, 'rowErrors'), property(body, 'rowErrors')].find(Array.isArray);
  return {
    ...(rowErrors && { rowErrors }),
    message: message ?? (fieldErrors ? undefined : fallback),
    fieldErrors: fieldErrors as Refusal['fieldErrors'],
  };
}

/** Collects what the handlers of one event decide. */
export class Decision {
  refusal: Refusal | null = null;
  readonly work: Promise<unknown>[] = [];
  isClosed = false;

  /** Gives the details `cancel` and `waitUntil`, bound so that they can be passed around. */
  eventFor<D extends object>(details: D): D & TreeListCancellable {
    const checkOpen = (method: string): void => {
      if (this.isClosed && !this.refusal) {
        throw misuse(
          `${method}() came after the command went ahead. Pass the async work to waitUntil() before the first await.`,
        );
      }
    };
    const event = {
      ...details,
      cancel: (message?: string): void => {
        checkOpen('cancel');
        this.refusal ??= { message };
      },
      waitUntil: (work: PromiseLike<unknown> | Observable<unknown>): void => {
        checkOpen('waitUntil');
        const promise = isObservable(work)
          ? firstValueFrom(work, { defaultValue: undefined })
          : Promise.resolve(work);
        // It is awaited later, or never if the event is cancelled first.
        promise.catch(() => undefined);
        this.work.push(promise);
      },
    };
    return Object.defineProperty(event, 'isCancelled', { enumerable: true, get: () => !!this.refusal }) as D &
      TreeListCancellable;
  }
}
