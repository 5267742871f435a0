import type { OutputEmitterRef } from '@angular/core';
import type { RowKey } from 'ngx-treelist/core';
import type { TreeListCommandEvent } from './command-event';
import type { TreeListChanges } from './field-types';

/** The event of `onAdd`. */
export interface TreeListAddEvent<T> extends TreeListCommandEvent<T> {
  readonly command: 'add';
  readonly key: null;
}

/** The event of `onEdit`. */
export interface TreeListEditEvent<T> extends TreeListCommandEvent<T> {
  readonly command: 'edit';
  readonly key: RowKey;
}

/** The event of `onCreate`. */
export interface TreeListCreateEvent<T> extends TreeListCommandEvent<T> {
  readonly command: 'create';
}

/** The event of `onUpdate`. */
export interface TreeListUpdateEvent<T> extends Omit<TreeListCommandEvent<T>, 'changes'> {
  readonly command: 'update';
  readonly key: RowKey;
  /** The row as it was. */
  readonly originalItem: T;
  /** The new values, by field. */
  readonly changes: TreeListChanges<T>;
}

/** The event of `onDelete`. */
export interface TreeListDeleteEvent<T> extends TreeListCommandEvent<T> {
  readonly command: 'delete';
  readonly key: RowKey;
}

/** The event of `onCancel`. Its key is null for a new row. */
export interface TreeListCancelEvent<T> extends TreeListCommandEvent<T> {
  readonly command: 'cancel';
}

/** An output whose handler may take the event's own type, or the `TreeListCommandEvent` that all events are. */
export interface TreeListOutput<E, T> extends OutputEmitterRef<E & TreeListCommandEvent<T>> {
  emit(event: TreeListCommandEvent<T>): void;
}
