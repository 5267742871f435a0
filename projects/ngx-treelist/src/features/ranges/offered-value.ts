import { isBlank } from 'ngx-treelist/core';
import type { TreeListColumn } from '../../model/column';

/** Whether a column with options or a look-up offers a value in this row, so that a paste of its label would pass. */
export async function isOffered<T>(column: TreeListColumn<T>, value: unknown, item: T): Promise<boolean> {
  const lookup = column.lookups.last();
  if (!lookup) return isBlank(value) || !!column.choiceType()!.choiceOf(value);
  const values = [value].flat().filter((each) => !isBlank(each));
  const standsFor = async (text: string, wanted: unknown): Promise<boolean> =>
    String(await lookup.valueFromText(text, item)) === String(wanted);
  try {
    await lookup.loadLabels(values);
    for (const each of values) {
      // Two options may have one label, and then only the id tells them apart.
      const label = lookup.valueType().toInput(each);
      if (!(await standsFor(label, each)) && !(await standsFor(String(each), each))) return false;
    }
    return true;
  } catch {
    // If the server cannot be reached, the cell is refused, as it is in a paste.
    return false;
  }
}
