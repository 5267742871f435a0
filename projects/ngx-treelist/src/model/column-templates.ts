import { Directive, input, Type } from '@angular/core';
import type { FormControl, FormGroup } from '@angular/forms';
import type { RowKey } from 'ngx-treelist/core';

/** What is not told its row type gets `any`, as a plain `ng-template` does. */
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

/** What a column knows of `tlEditor`. As a token of its own, it keeps that directive out of apps that do not use it. */
export abstract class EditorTemplate {
  abstract readonly asDate: () => boolean;
  /** Is drawn beside the template, with the inputs `session` and `column`. */
  abstract readonly support: Type<unknown>;
}

/** Marks the template for a column's header. Its implicit value is the title. */
@Directive({ selector: 'ng-template[tlHeader]' })
export class TreeListHeader {
  static ngTemplateContextGuard(_: TreeListHeader, context: unknown): context is { $implicit: string } {
    return !!context;
  }
}
