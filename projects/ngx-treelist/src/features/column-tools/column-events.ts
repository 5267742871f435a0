import { Directive } from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import { Subject } from 'rxjs';
import { injectListService } from '../../model/list-service';

/** The event of `columnResize`, after the user has changed a column's width. */
export interface TreeListColumnResizeEvent {
  /** The column's field, or its title if it has none. */
  readonly id: string;
  /** The new width, in pixels. */
  readonly width: number;
  /** The width before the change, in pixels. */
  readonly previousWidth: number;
}

/** The event of `columnReorder`, after the user has changed the order of the columns. */
export interface TreeListColumnReorderEvent {
  /** The id of the column that was moved or pinned. It is null when the columns were reset. */
  readonly id: string | null;
  /** The ids of the columns that are not hidden, in their new order. */
  readonly order: readonly string[];
}

/** Emits the user's changes to a list's columns, from any of the column tools. */
export class ColumnChanges {
  readonly resized = new Subject<TreeListColumnResizeEvent>();
  readonly reordered = new Subject<TreeListColumnReorderEvent>();
}

/**
 * Tells the app when the user resizes or moves a column.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="parts" resizable (columnResize)="log($event.id, $event.width)" />
 * ```
 */
@Directive({ selector: 'tl-tree-list[columnResize], tl-tree-list[columnReorder]' })
export class TreeListColumnEvents {
  private readonly changes = injectListService(ColumnChanges);

  /** Emits after the user has resized a column. A drag emits once, at its end. */
  readonly columnResize = outputFromObservable(this.changes.resized);
  /** Emits after a move, a pin or a reset has changed the order of the columns. */
  readonly columnReorder = outputFromObservable(this.changes.reordered);
}
