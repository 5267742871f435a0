import { inject, InjectionToken } from '@angular/core';
import type { TreeListColumnType, TreeListFormatOptions } from './column-types';
import type { TreeListDensity, TreeListEditMode, TreeListPopupSettings } from './edit-options';

/** What the inputs of the same names start as. */
export interface TreeListDefaults {
  readonly density?: TreeListDensity;
  readonly rowHeight?: number;
  readonly idField?: string;
  readonly defaultExpanded?: boolean | number;
  readonly sortable?: boolean;
  readonly keepDescendants?: boolean;
  /** Batch mode has outputs and methods of its own, so each list asks for it. */
  readonly editMode?: Exclude<TreeListEditMode, 'batch'>;
  readonly editOn?: 'dblclick' | 'click';
  readonly newRowPosition?: 'top' | 'bottom';
  readonly unsavedEdits?: 'discard' | 'ask' | 'save';
  readonly confirmDelete?: boolean;
  readonly popup?: TreeListPopupSettings<unknown>;
  /** For every `tl-column`. */
  readonly column?: {
    readonly sortable?: boolean;
    readonly searchable?: boolean;
    readonly filterable?: boolean;
    readonly editable?: boolean;
    readonly wrap?: boolean;
  };
  /** The `format` of the columns that have none, by their type. */
  readonly formats?: Partial<Record<TreeListColumnType, TreeListFormatOptions>>;
}

export const DEFAULTS = new InjectionToken<TreeListDefaults>('TreeListDefaults');

export function injectDefaults(): TreeListDefaults {
  return inject(DEFAULTS, { optional: true }) ?? {};
}
