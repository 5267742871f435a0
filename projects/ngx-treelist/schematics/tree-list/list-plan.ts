import type { Placement } from '../workspace/placement';
import type { StoreStyle } from '../workspace/store';
import type { Field, Value } from '../fields/field';

export type DataShape = 'flat' | 'nested' | 'path';

export interface SampleRow {
  readonly id: string | number;
  readonly parentId: string | number | null;
  readonly values: Readonly<Record<string, Value>>;
}

/** What the rows are like, by `--fields` or by `--from`. */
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

/** All that the files of a list are written from. */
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

/** The inputs that tell a list, or its feature, how to read the rows. */
export function hierarchyInputs({ idField, shape, linkField }: RowPlan): [string, string][] {
  const link: [string, string] = [LINKS[shape].input, linkField];
  return idField === 'id' ? [link] : [['idField', idField], link];
}
