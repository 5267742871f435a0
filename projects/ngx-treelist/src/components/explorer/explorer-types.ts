import type { TemplateRef } from '@angular/core';
import type { ValidatorFn } from '@angular/forms';
import type { Aggregate, Choice, RowKey } from 'ngx-treelist/core';
import type { Observable } from 'rxjs';
import type { Untyped } from '../../model/column-templates';
import type { TreeListFormatOptions, TreeListColumnType, TreeListEditorKind } from '../../model/column-types';

/** A column of the explorer's list. The settings are those of `tl-column`. */
export interface TreeExplorerColumn<T = Untyped> {
  readonly field: string;
  readonly title?: string;
  readonly type?: TreeListColumnType;
  readonly value?: (item: T) => unknown;
  readonly format?: TreeListFormatOptions | ((value: Untyped) => string);
  readonly options?: readonly (Choice | string | number)[];
  readonly width?: number;
  readonly minWidth?: number;
  readonly align?: 'start' | 'center' | 'end';
  readonly hrefField?: string;
  readonly altField?: string;
  readonly target?: string;
  readonly aggregate?: Aggregate<T>;
  /** By default false for images and editors, else true. */
  readonly sortable?: boolean;
  /** Whether the column names the item, for icons and screen readers. By default the first one does. */
  readonly primary?: boolean;
  /** Whether the cells have an editor, which is always open. */
  readonly editable?: boolean | ((item: T) => boolean);
  readonly editor?: TreeListEditorKind;
  readonly validators?: readonly ValidatorFn[];
  readonly errorMessages?: Readonly<Record<string, string | ((error: Untyped) => string)>>;
  /** Draws the cells, with the context of a `tlCell` template. */
  readonly template?: TemplateRef<unknown>;
}

/** A new value for one field of one item. */
export interface TreeExplorerChange<T = Untyped> {
  readonly folderKey: RowKey;
  readonly key: RowKey;
  readonly field: string;
  readonly value: unknown;
  /** The item as it was loaded or last saved. */
  readonly item: T;
}

/** Fetches a folder's items. `signal` aborts, and an observable is unsubscribed, when the user moves on. */
export type TreeExplorerLoadItems<F, T> = (
  folder: F,
  context: { readonly key: RowKey; readonly signal: AbortSignal },
) => PromiseLike<readonly T[]> | Observable<readonly T[]> | readonly T[];

/** Stores changes. If it throws or its work fails, they stay pending. */
export type TreeExplorerSaveChanges<T> = (
  changes: readonly TreeExplorerChange<T>[],
) => PromiseLike<unknown> | Observable<unknown> | void;
