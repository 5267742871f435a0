import { computed, Signal } from '@angular/core';
import { isBlank, TreeModel } from 'ngx-treelist/core';
import type { TreeListColumn } from './column';
import { countSignalChanges } from './signal-changes';

/** A longer list is gone through when it is loaded, and not again after each edit. */
const FEW_ROWS = 2000;

/**
 * A column's reader for sorting, filtering and totals. Those call it outside any reactive context, so it is replaced
 * whenever a signal changes that the app's `value`, `format` or `compare` reads.
 */
export function trackedRead<T>(
  column: TreeListColumn<T>,
  model: () => TreeModel<T> | undefined,
): Signal<(item: T) => unknown> {
  const rows = computed(() => {
    const items = model()?.index.items ?? [];
    return items.length > FEW_ROWS ? items : [...items];
  });
  const changes = countSignalChanges(rows, (items) => {
    const [read, format, compare] = [column.read(), column.format(), column.compare()];
    const isComputed = !!column.computedBy();
    let isSampled = false;
    for (const item of items) {
      const value = item && read(item);
      if (isSampled || isBlank(value)) continue;
      isSampled = true;
      if (typeof format === 'function') format(value);
      compare?.(value, value, item, item);
      if (!isComputed) break;
    }
  });
  return computed(() => {
    const read = column.read();
    const runsAppCode = column.computedBy() || column.compare() || typeof column.format() === 'function';
    return runsAppCode && changes() ? (item) => read(item) : read;
  });
}
