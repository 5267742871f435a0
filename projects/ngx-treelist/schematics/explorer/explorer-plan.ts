import type { Field } from '../fields/field';
import type { Placement } from '../workspace/placement';

/** The resolved options from which an explorer is generated. */
export interface ExplorerPlan extends Placement {
  readonly fields: readonly Field[];
  /** The field that names an item. */
  readonly label: Field;
  readonly saveMode: 'none' | 'change' | 'submit';
  /** The fields that have an editor. */
  readonly editable: readonly Field[];
}
