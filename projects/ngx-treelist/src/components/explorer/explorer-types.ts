import type { TemplateRef } from '@angular/core';
import type { ValidatorFn } from '@angular/forms';
import type { Aggregate, Choice, RowKey } from 'ngx-treelist/core';
import type { Observable } from 'rxjs';
import type { Untyped } from '../../model/column-templates';
import type { TreeListFormatOptions, TreeListColumnType, TreeListEditorKind } from '../../model/column-types';

/** A column of the explorer's list. Most settings match the inputs of `tl-column`. */
export interface TreeExplorerColumn<T = Untyped> {
  /** The field to show, which may have dots. */
  readonly field: string;
  /** The header's text. By default it is made from the field. */
  readonly title?: string;
  /** The kind of value, which decides how it is formatted, sorted and edited. The default is `text`. */
  readonly type?: TreeListColumnType;
  /** A function that computes the value from the item. The column is then read-only. */
  readonly value?: (item: T) => unknown;
  /** `Intl` options for the type, or a function from the value to its text. */
  readonly format?: TreeListFormatOptions | ((value: Untyped) => string);
  /** The values that the field can have, or `{ value, label }` pairs. Cells show the labels. */
  readonly options?: readonly (Choice | string | number)[];
  /** The width, in pixels. */
  readonly width?: number;
  /** The smallest width, in pixels. */
  readonly minWidth?: number;
  /** How the cells are aligned. By default, numbers are at the end and other values at the start. */
  readonly align?: 'start' | 'center' | 'end';
  /** In a link column, the field that holds the address. By default the column's value is the address. */
  readonly hrefField?: string;
  /** In an image column, the field that holds the text alternative. */
  readonly altField?: string;
  /** In a link column, the `target` attribute of the links. */
  readonly target?: string;
  /** The total to show in the footer. */
  readonly aggregate?: Aggregate<T>;
  /** Whether the user can sort by this column. By default they can, unless it has images or is editable. */
  readonly sortable?: boolean;
  /** Whether the column names the item, for icons and screen readers. By default the first one does. */
  readonly primary?: boolean;
  /** Whether the cells have an editor, which is always open. */
  readonly editable?: boolean | ((item: T) => boolean);
  /** The built-in editor to use instead of the default for the column's type. */
  readonly editor?: TreeListEditorKind;
  /** Validators for the values that the user enters. */
  readonly validators?: readonly ValidatorFn[];
  /** The messages for this column's validation errors, by error name. */
  readonly errorMessages?: Readonly<Record<string, string | ((error: Untyped) => string)>>;
  /** A template that draws the cells. It gets the context of a `tlCell` template. */
  readonly template?: TemplateRef<unknown>;
}

/** A new value for one field of one item. */
export interface TreeExplorerChange<T = Untyped> {
  /** The key of the folder that the item is in. */
  readonly folderKey: RowKey;
  /** The item's id. */
  readonly key: RowKey;
  /** The field that changed. */
  readonly field: string;
  /** The new value. */
  readonly value: unknown;
  /** The item as it was loaded or last saved. */
  readonly item: T;
}

/**
 * A function that fetches a folder's items. When the user opens another folder, `signal` aborts and an observable is
 * unsubscribed.
 */
export type TreeExplorerLoadItems<F, T> = (
  folder: F,
  context: { readonly key: RowKey; readonly signal: AbortSignal },
) => PromiseLike<readonly T[]> | Observable<readonly T[]> | readonly T[];

/** A function that saves changes. If it throws, or its promise or observable fails, they stay unsaved. */
export type TreeExplorerSaveChanges<T> = (
  changes: readonly TreeExplorerChange<T>[],
) => PromiseLike<unknown> | Observable<unknown> | void;
