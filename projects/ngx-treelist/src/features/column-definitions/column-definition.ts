import type { TemplateRef, Type } from '@angular/core';
import type { AsyncValidatorFn, ValidatorFn } from '@angular/forms';
import type { Aggregate, Choice, RollUp } from 'ngx-treelist/core';
import type { TreeListOneOrMore } from '../../model/column';
import type { Untyped } from '../../model/column-templates';
import type { TreeListColumnType, TreeListEditorKind, TreeListFormatOptions } from '../../model/column-types';
import type { TreeListField } from '../../model/field-types';
import type { TreeListColumnMenuItem } from '../column-tools/column-menu-items';
import type { TreeListCustomOperator } from '../filtering/custom-operators';
import type { TreeListGroupInterval } from '../grouping/groupable';
import type { TreeListLookupSettings } from '../lookup/lookup-settings';

/**
 * A template or a component to draw. The list sets those values of the template's context that the component has inputs
 * for.
 */
export type TreeListContent = TemplateRef<unknown> | Type<unknown>;

/** The settings of a column definition. They match the inputs of the same names on `tl-column`. */
export interface TreeListColumnSettings<T> {
  /** The header's text. By default it is made from the field. */
  readonly title?: string;
  /** The kind of value, which decides how it is formatted, sorted, filtered and edited. The default is `text`. */
  readonly type?: TreeListColumnType;
  /** `Intl` options for the type, or a function from the value to its text. */
  readonly format?: TreeListFormatOptions | ((value: Untyped) => string);
  /** The values that the field can have, or `{ value, label }` pairs. Cells show the labels. */
  readonly options?: readonly (Choice | string | number)[];
  /** Says whether a row's value is an option's value. By default, objects with the same content are equal. */
  readonly compareWith?: (optionValue: Untyped, value: Untyped) => boolean;
  /** Makes the column a look-up, whose editor searches the options. `true` searches the column's `options`. */
  readonly lookup?: TreeListLookupSettings<T> | true;
  /** CSS classes for the header cell. */
  readonly headerClass?: string;
  /** The width in pixels, or a part of the list's width such as `'25%'`. */
  readonly width?: number | `${number}%`;
  /** The smallest width, in pixels. */
  readonly minWidth?: number;
  /** The greatest width, in pixels. */
  readonly maxWidth?: number;
  /** Set it to false to keep the user from resizing the column. */
  readonly resizable?: boolean;
  /** Set it to false to keep the user from moving the column, and from moving others past it. */
  readonly reorderable?: boolean;
  /** Extra items for the column's menu. */
  readonly menuItems?: readonly TreeListColumnMenuItem[];
  /** A function that returns how many columns a row's cell spans. */
  readonly colSpan?: (item: T) => number;
  /** Your own filter operators, which are offered after the built-in ones. */
  readonly filterOperators?: readonly TreeListCustomOperator<T>[];
  /** The column's share of the free space. */
  readonly flex?: number;
  /** The edge that the column is pinned to. Left and right swap in a right-to-left list. */
  readonly pinned?: 'left' | 'right' | null;
  /** Whether the column is hidden until the user chooses it. */
  readonly hidden?: boolean;
  /** Whether this column has the indentation and the expander. By default the first data column has them. */
  readonly expandable?: boolean;
  /** Whether long text wraps and makes its row taller. */
  readonly wrap?: boolean;
  /** How the cells are aligned. By default, numbers are at the end and other values at the start. */
  readonly align?: 'start' | 'center' | 'end';
  /** CSS classes for the cells, or a function that returns them for a row. */
  readonly cellClass?: string | ((item: T) => string | null | undefined);
  /** In a link column, the field that holds the address. By default the column's value is the address. */
  readonly hrefField?: TreeListField<T>;
  /** In an image column, the field that holds the text alternative. */
  readonly altField?: TreeListField<T>;
  /** In a link column, the `target` attribute of the links. */
  readonly target?: string;
  /** Whether a `sortable` list can be sorted by this column. */
  readonly sortable?: boolean;
  /** A function that orders two values for sorting. It is never given a blank value. */
  readonly compare?: (a: Untyped, b: Untyped, itemA: T, itemB: T) => number;
  /** Whether the search looks in this column. */
  readonly searchable?: boolean;
  /** Whether the filter row and the filter menu offer this column. */
  readonly filterable?: boolean;
  /** The total to show in the footer and in parent rows. */
  readonly aggregate?: Aggregate<T>;
  /** Whether the total covers only the leaf rows, which is the default, or the parents' own values too. */
  readonly aggregateOver?: 'leaves' | 'rows';
  /** Whether parent rows show their branch's total. With false, only the footer shows a total. */
  readonly rollUp?: boolean;
  /** Lets the column move into the detail panel when the list is too narrow. The highest number moves first. */
  readonly priority?: number;
  /** Whether the user can group by this column. */
  readonly groupable?: boolean;
  /** Groups by ranges of this size instead of by single values. */
  readonly groupInterval?: TreeListGroupInterval;
  /** Whether the cells can be edited, or a function that decides this for a row. */
  readonly editable?: boolean | ((item: T) => boolean);
  /** Whether the editor shows in every row that can be edited. */
  readonly alwaysOpen?: boolean;
  /** An example of how values are stored, such as `'2030-01-01'` or a `Date`. It is used when a field is empty. */
  readonly sampleValue?: unknown;
  /** Validators for the field's form control. */
  readonly validators?: TreeListOneOrMore<ValidatorFn>;
  /** Asynchronous validators for the field's form control. A save waits for them. */
  readonly asyncValidators?: TreeListOneOrMore<AsyncValidatorFn>;
  /** The messages for this column's validation errors, by error name. */
  readonly errorMessages?: Readonly<Record<string, string | ((error: Untyped) => string)>>;
  /**
   * Draws the cells, like a `tlCell` template. A component may have the inputs `item`, `key`, `value`, `text`, `level`
   * and `expanded`.
   */
  readonly cell?: TreeListContent;
  /** Draws the header, like a `tlHeader` template. A component may have the input `title`. */
  readonly header?: TreeListContent;
  /** Draws the cell in the filter row, like a `tlFilterCell` template. A component may have the input `filter`. */
  readonly filterCell?: TreeListContent;
  /** Draws the cell in the footer, like a `tlFooter` template. A component may have the input `total`. */
  readonly footer?: TreeListContent;
  /**
   * The name of a built-in editor, or your own, like a `tlEditor` template. A component may have the inputs `control`,
   * `form`, `item` and `isNew`.
   */
  readonly editor?: TreeListEditorKind | TreeListContent;
  /** Whether your own editor gets a `Date` where the row holds text or a number, as a date picker needs. */
  readonly asDate?: boolean;
}

/** The definition of a column that shows a field. Without a field, the column shows only its `cell`. */
export interface TreeListFieldColumn<T> extends TreeListColumnSettings<T> {
  /** The field to show, which may have dots. It is also the column's id. */
  readonly field?: TreeListField<T>;
  /** Not allowed here, since the field is the column's id. */
  readonly id?: undefined;
  /** Not allowed here. It belongs to a computed column, which has an `id`. */
  readonly value?: undefined;
  /** Not allowed here. It belongs to a computed column, which has an `id`. */
  readonly rollUpWith?: undefined;
  /** Not allowed here. It belongs to a group. */
  readonly columns?: undefined;
}

/** The definition of a read-only column whose values come from `value` or `rollUpWith`. */
export interface TreeListComputedColumn<T> extends TreeListColumnSettings<T> {
  /** The column's name in sorts, filters and saved state. */
  readonly id: string;
  /** Not allowed here, since a computed column has an `id` instead. */
  readonly field?: undefined;
  /** A function that computes the value from the row. */
  readonly value?: (item: T) => unknown;
  /** A function that computes the value from the row and the results of its children. */
  readonly rollUpWith?: RollUp<T, Untyped>;
  /** Not allowed here. It belongs to a group. */
  readonly columns?: undefined;
}

/** The definition of a heading over other columns. */
export interface TreeListColumnGroupDefinition<T> {
  /** The text of the heading. */
  readonly title: string;
  /** The columns and groups under the heading. */
  readonly columns: readonly TreeListColumnDefinition<T>[];
}

/** One entry of `[columns]`: a column for a field, a computed column or a group. */
export type TreeListColumnDefinition<T = Untyped> =
  TreeListFieldColumn<T> | TreeListComputedColumn<T> | TreeListColumnGroupDefinition<T>;
