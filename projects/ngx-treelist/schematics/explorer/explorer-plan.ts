import type { Field } from '../fields/field';
import type { Placement } from '../workspace/placement';

/** All that the files of an explorer are written from. */
export interface ExplorerPlan extends Placement {
  readonly fields: readonly Field[];
  /** The field that names an item. */
  readonly label: Field;
  readonly saveMode: 'none' | 'change' | 'submit';
  /** The fields that have an editor. */
  readonly editable: readonly Field[];
}
