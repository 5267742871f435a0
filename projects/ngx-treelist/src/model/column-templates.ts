import { Directive, input, Type } from '@angular/core';
import type { FormControl, FormGroup } from '@angular/forms';
import type { RowKey } from 'ngx-treelist/core';

/** Another name for `any`. It is the row type wherever you have not given one, as in a plain `ng-template`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

/**
 * What you bind to a template's directive to give its row a type: the rows or their NgRx feature, as in
 * `[tlCell]="parts"`.
 */
export type RowsHint<T> =
  | readonly T[]
  | {
      /** The selector of an NgRx feature, from which the row type is inferred. */
      readonly selectRows: (state: never) => readonly T[];
    }
  | null
  | undefined
  | '';

/** The context of a `tlCell` template. */
export interface TreeListCellContext<T> {
  /** The row. */
  readonly $implicit: T;
  /** The row's key. */
  readonly key: RowKey;
  /** The cell's value, before it is formatted. */
  readonly value: unknown;
  /** The value as the column formats it. */
  readonly text: string;
  /** The row's depth, which is 0 at the top level. */
  readonly level: number;
  /** Whether the row is open. */
  readonly expanded: boolean;
}

/** The context of a `tlEditor` template. */
export interface TreeListEditorContext<T> {
  /** The field's form control. */
  readonly $implicit: FormControl;
  /** The form of the whole row. */
  readonly form: FormGroup;
  /** The row that is being edited. */
  readonly item: T;
  /** Whether the row is being added. */
  readonly isNew: boolean;
}

/**
 * Marks the template for a column's cells.
 *
 * @example
 * ```html
 * <tl-column field="name">
 *   <ng-template tlCell let-part let-text="text"><b>{{ text }}</b> {{ part.code }}</ng-template>
 * </tl-column>
 * ```
 */
@Directive({ selector: 'ng-template[tlCell]' })
export class TreeListCell<T = Untyped> {
  /** Bind the list's rows here to give the template's row its type. The value is not used otherwise. */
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

/**
 * Marks the template for a column's header. Its implicit value is the title.
 *
 * @example
 * ```html
 * <tl-column field="name">
 *   <ng-template tlHeader let-title>{{ title }} *</ng-template>
 * </tl-column>
 * ```
 */
@Directive({ selector: 'ng-template[tlHeader]' })
export class TreeListHeader {
  static ngTemplateContextGuard(_: TreeListHeader, context: unknown): context is { $implicit: string } {
    return !!context;
  }
}
