import { Directive } from '@angular/core';
import { outputFromObservable } from '@angular/core/rxjs-interop';
import { Subject } from 'rxjs';
import { injectListService } from '../../model/list-service';

/** The user has changed a column's width. */
export interface TreeListColumnResizeEvent {
  /** The column's field, or its title if it has none. */
  readonly id: string;
  /** In pixels. */
  readonly width: number;
  /** The width before the change. */
  readonly previousWidth: number;
}

/** The user has changed the order of the columns. */
export interface TreeListColumnReorderEvent {
  /** The column that was moved or pinned. Null when the columns were reset. */
  readonly id: string | null;
  /** The ids of the columns that are not hidden, in their new order. */
  readonly order: readonly string[];
}

/** What the user did to a list's columns, whichever tool they did it with. */
export class ColumnChanges {
  readonly resized = new Subject<TreeListColumnResizeEvent>();
  readonly reordered = new Subject<TreeListColumnReorderEvent>();
}

/** Tells the app when the user resizes or moves a column. */
@Directive({ selector: 'tl-tree-list[columnResize], tl-tree-list[columnReorder]' })
export class TreeListColumnEvents {
  private readonly changes = injectListService(ColumnChanges);

  /** After a column was resized. A drag raises it once, at its end. */
  readonly columnResize = outputFromObservable(this.changes.resized);
  /** After the columns got another order. */
  readonly columnReorder = outputFromObservable(this.changes.reordered);
}
