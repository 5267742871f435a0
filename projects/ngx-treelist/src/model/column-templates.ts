import { booleanAttribute, Directive, input } from '@angular/core';
import type { FormControl, FormGroup } from '@angular/forms';
import type { RowKey } from 'ngx-treelist/core';

// A template that is not told its row type gets `any`, as a plain `ng-template` does.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

/** Bind the rows, or their NgRx feature, to a template's directive, as in `[tlCell]="parts"`, to have `let-item` typed. */
export type RowsHint<T> =
  readonly T[] | { readonly selectRows: (state: never) => readonly T[] } | null | undefined | '';

/** What a cell's template gets. Its implicit value is the row. */
export interface TreeListCellContext<T> {
  readonly $implicit: T;
  readonly key: RowKey;
  readonly value: unknown;
  /** The value as the column formats it. */
  readonly text: string;
  /** 0 for a top-level row. */
  readonly level: number;
  readonly expanded: boolean;
}

/** What an editor's template gets. Its implicit value is the field's control. */
export interface TreeListEditorContext<T> {
  readonly $implicit: FormControl;
  readonly form: FormGroup;
  readonly item: T;
  readonly isNew: boolean;
}

/** Marks the template for a column's cells. */
@Directive({ selector: 'ng-template[tlCell]' })
export class TreeListCell<T = Untyped> {
  /** Bind the rows to have `let-item` typed. */
  readonly tlCell = input<RowsHint<T>>();

  static ngTemplateContextGuard<T>(_: TreeListCell<T>, context: unknown): context is TreeListCellContext<T> {
    return !!context;
  }
}

/** Marks the template for a column's editor. Its implicit value is the field's control. */
@Directive({ selector: 'ng-template[tlEditor]' })
export class TreeListEditor<T = Untyped> {
  /** Bind the rows to have `item` typed. */
  readonly tlEditor = input<RowsHint<T>>();
  /** Gives the control a `Date` where the row has text or a number, for a date picker. Material's get one anyway. */
  readonly asDate = input(false, { transform: booleanAttribute });

  static ngTemplateContextGuard<T>(
    _: TreeListEditor<T>,
    context: unknown,
  ): context is TreeListEditorContext<T> {
    return !!context;
  }
}

/** Marks the template for a column's header. Its implicit value is the title. */
@Directive({ selector: 'ng-template[tlHeader]' })
export class TreeListHeader {
  static ngTemplateContextGuard(_: TreeListHeader, context: unknown): context is { $implicit: string } {
    return !!context;
  }
}
