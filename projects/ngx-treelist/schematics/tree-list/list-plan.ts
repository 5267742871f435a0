import type { Placement } from '../workspace/placement';
import type { StoreStyle } from '../workspace/store';
import type { Field, Value } from '../fields/field';

export type DataShape = 'flat' | 'nested' | 'path';

export interface SampleRow {
  readonly id: string | number;
  readonly parentId: string | number | null;
  readonly values: Readonly<Record<string, Value>>;
}

/** The fields, hierarchy and samples of the rows, taken from `--fields` or from the file of `--from`. */
export interface RowPlan {
  readonly fields: readonly Field[];
  /** The field that shows the hierarchy. */
  readonly label: Field;
  readonly idField: string;
  /** Users type an id that is text. Numbers come from the data service. */
  readonly idType: 'number' | 'string';
  readonly shape: DataShape;
  /** The field with the parent's id, the children or the path. */
  readonly linkField: string;
  readonly samples: readonly SampleRow[];
}

/** The resolved options from which a list is generated. */
export interface ListPlan extends RowPlan, Placement {
  readonly editMode: 'incell' | 'inline' | 'popup' | 'batch';
  readonly api: string | undefined;
  /** Absent without NgRx. */
  readonly store: StoreStyle | undefined;
}

/** For each shape: the list's input, and the usual name of the field that it points to. */
export const LINKS = {
  flat: { input: 'parentIdField', field: 'parentId' },
  nested: { input: 'childrenField', field: 'children' },
  path: { input: 'pathField', field: 'path' },
} as const;
