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

/** A template, or a component. A component gets those parts of the template's context that it has inputs for. */
export type TreeListContent = TemplateRef<unknown> | Type<unknown>;

/** What `tl-column` takes as inputs of the same names. */
export interface TreeListColumnSettings<T> {
  readonly title?: string;
  readonly type?: TreeListColumnType;
  readonly format?: TreeListFormatOptions | ((value: Untyped) => string);
  readonly options?: readonly (Choice | string | number)[];
  readonly compareWith?: (optionValue: Untyped, value: Untyped) => boolean;
  /** `true` searches the column's `options`. */
  readonly lookup?: TreeListLookupSettings<T> | true;
  /** Classes for the header's cell. */
  readonly headerClass?: string;
  /** In pixels, or a part of the list's width such as `'25%'`. */
  readonly width?: number | `${number}%`;
  readonly minWidth?: number;
  /** The greatest width, in pixels. */
  readonly maxWidth?: number;
  /** False keeps the user from resizing the column. */
  readonly resizable?: boolean;
  /** False keeps the user from moving the column, and from moving others past it. */
  readonly reorderable?: boolean;
  /** More items for the column's menu. */
  readonly menuItems?: readonly TreeListColumnMenuItem[];
  /** How many columns a row's cell takes. */
  readonly colSpan?: (item: T) => number;
  /** Operators to offer after the built-in ones. */
  readonly filterOperators?: readonly TreeListCustomOperator<T>[];
  readonly flex?: number;
  readonly pinned?: 'left' | 'right' | null;
  readonly hidden?: boolean;
  readonly expandable?: boolean;
  readonly wrap?: boolean;
  readonly align?: 'start' | 'center' | 'end';
  readonly cellClass?: string | ((item: T) => string | null | undefined);
  readonly hrefField?: TreeListField<T>;
  readonly altField?: TreeListField<T>;
  readonly target?: string;
  readonly sortable?: boolean;
  readonly compare?: (a: Untyped, b: Untyped, itemA: T, itemB: T) => number;
  readonly searchable?: boolean;
  readonly filterable?: boolean;
  readonly aggregate?: Aggregate<T>;
  readonly aggregateOver?: 'leaves' | 'rows';
  readonly rollUp?: boolean;
  readonly priority?: number;
  readonly groupable?: boolean;
  readonly groupInterval?: TreeListGroupInterval;
  readonly editable?: boolean | ((item: T) => boolean);
  readonly alwaysOpen?: boolean;
  readonly sampleValue?: unknown;
  readonly validators?: TreeListOneOrMore<ValidatorFn>;
  readonly asyncValidators?: TreeListOneOrMore<AsyncValidatorFn>;
  readonly errorMessages?: Readonly<Record<string, string | ((error: Untyped) => string)>>;
  /** As `tlCell`. A component's inputs may be `item`, `key`, `value`, `text`, `level` and `expanded`. */
  readonly cell?: TreeListContent;
  /** As `tlHeader`. A component's input may be `title`. */
  readonly header?: TreeListContent;
  /** As `tlFilterCell`. A component's input may be `filter`. */
  readonly filterCell?: TreeListContent;
  /** As `tlFooter`. A component's input may be `total`. */
  readonly footer?: TreeListContent;
  /** A built-in editor, or as `tlEditor`. A component's inputs may be `control`, `form`, `item` and `isNew`. */
  readonly editor?: TreeListEditorKind | TreeListContent;
  /** As on `tlEditor`. */
  readonly asDate?: boolean;
}

/** A column that shows a field. Without a field, it shows its `cell`. */
export interface TreeListFieldColumn<T> extends TreeListColumnSettings<T> {
  readonly field?: TreeListField<T>;
  readonly id?: undefined;
  readonly value?: undefined;
  readonly rollUpWith?: undefined;
  readonly columns?: undefined;
}

/** A read-only column that has `value` or `rollUpWith`. */
export interface TreeListComputedColumn<T> extends TreeListColumnSettings<T> {
  /** The column's name in sorts, filters and saved state. */
  readonly id: string;
  readonly field?: undefined;
  readonly value?: (item: T) => unknown;
  readonly rollUpWith?: RollUp<T, Untyped>;
  readonly columns?: undefined;
}

/** A heading over other columns. */
export interface TreeListColumnGroupDefinition<T> {
  readonly title: string;
  readonly columns: readonly TreeListColumnDefinition<T>[];
}

/** One entry of `[columns]`. */
export type TreeListColumnDefinition<T = Untyped> =
  TreeListFieldColumn<T> | TreeListComputedColumn<T> | TreeListColumnGroupDefinition<T>;
