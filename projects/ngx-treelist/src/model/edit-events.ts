import type { OutputEmitterRef } from '@angular/core';
import type { RowKey } from 'ngx-treelist/core';
import type { TreeListCommandEvent } from './command-event';
import type { TreeListChanges } from './field-types';

/** The event of `onAdd`, before a new row's editor opens. */
export interface TreeListAddEvent<T> extends TreeListCommandEvent<T> {
  /** Is always `add`. */
  readonly command: 'add';
  /** Is always null, since the row does not exist yet. */
  readonly key: null;
}

/** The event of `onEdit`, before a row's editor opens. */
export interface TreeListEditEvent<T> extends TreeListCommandEvent<T> {
  /** Is always `edit`. */
  readonly command: 'edit';
  /** The key of the row to edit. */
  readonly key: RowKey;
}

/** The event of `onCreate`, before a new row is saved. */
export interface TreeListCreateEvent<T> extends TreeListCommandEvent<T> {
  /** Is always `create`. */
  readonly command: 'create';
}

/** The event of `onUpdate`, before a changed row is saved. */
export interface TreeListUpdateEvent<T> extends Omit<TreeListCommandEvent<T>, 'changes'> {
  /** Is always `update`. */
  readonly command: 'update';
  /** The key of the changed row. */
  readonly key: RowKey;
  /** The row as it was. */
  readonly originalItem: T;
  /** The new values, by field. */
  readonly changes: TreeListChanges<T>;
}

/** The event of `onDelete`, before a row is deleted. */
export interface TreeListDeleteEvent<T> extends TreeListCommandEvent<T> {
  /** Is always `delete`. */
  readonly command: 'delete';
  /** The key of the row to delete. */
  readonly key: RowKey;
}

/** The event of `onCancel`, before an edit is abandoned. Its `key` is null for a new row. */
export interface TreeListCancelEvent<T> extends TreeListCommandEvent<T> {
  /** Is always `cancel`. */
  readonly command: 'cancel';
}

/** An output whose handler may take either the event's own type or the general `TreeListCommandEvent`. */
export interface TreeListOutput<E, T> extends OutputEmitterRef<E & TreeListCommandEvent<T>> {
  /** Emits an event to the output's listeners. */
  emit(event: TreeListCommandEvent<T>): void;
}
