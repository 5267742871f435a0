import { inject, InjectionToken } from '@angular/core';
import type { TreeListColumnType, TreeListFormatOptions } from './column-types';
import type { TreeListDensity, TreeListEditMode, TreeListPopupSettings } from './edit-options';

/** Default values for the inputs of the same names, as `provideTreeListDefaults` takes them. */
export interface TreeListDefaults {
  /** How much room the rows get. */
  readonly density?: TreeListDensity;
  /** The height of a row, in pixels. */
  readonly rowHeight?: number;
  /** The field that holds a row's id. */
  readonly idField?: string;
  /** Which rows start open: `true` for all, or a number of levels. */
  readonly defaultExpanded?: boolean | number;
  /** Whether the user can sort by clicking a header. */
  readonly sortable?: boolean;
  /** Whether the rows below a match of the search or the filters stay too. */
  readonly keepDescendants?: boolean;
  /** Where rows are edited. Batch mode cannot be a default, because it has its own outputs and methods. */
  readonly editMode?: Exclude<TreeListEditMode, 'batch'>;
  /** Whether a click or a double click opens an in-cell editor. */
  readonly editOn?: 'dblclick' | 'click';
  /** Where a new row goes among its siblings. */
  readonly newRowPosition?: 'top' | 'bottom';
  /** What happens to an open edit when a sort, a filter or another command needs it closed. */
  readonly unsavedEdits?: 'discard' | 'ask' | 'save';
  /** Whether a dialog asks before a row is deleted. */
  readonly confirmDelete?: boolean;
  /** The title, size and layout of the popup editor. */
  readonly popup?: TreeListPopupSettings<unknown>;
  /** Default values for the inputs of every `tl-column`. */
  readonly column?: {
    readonly sortable?: boolean;
    readonly searchable?: boolean;
    readonly filterable?: boolean;
    readonly editable?: boolean;
    readonly wrap?: boolean;
  };
  /** The `format` for the columns that have none, by column type. */
  readonly formats?: Partial<Record<TreeListColumnType, TreeListFormatOptions>>;
}

export const DEFAULTS = new InjectionToken<TreeListDefaults>('TreeListDefaults');

export function injectDefaults(): TreeListDefaults {
  return inject(DEFAULTS, { optional: true }) ?? {};
}
