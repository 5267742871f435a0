import { inject } from '@angular/core';
import { changedFields } from 'ngx-treelist/core';
import { Rows } from './rows';

const ROWS_WATCHED = 2000;

/** Warns once that rows were mutated, which the list cannot see. Call it in a list's injection context. */
export function warnOfMutatedRows<T>(): void {
  const rows = inject<Rows<T>>(Rows);
  let copies = new WeakMap<object, object>();
  let [hasWarned, rereadCount] = [false, 0];

  rows.bindingWatchers.add(() => () => {
    if (rereadCount !== rows.rereadCount()) [copies, rereadCount] = [new WeakMap(), rows.rereadCount()];
    const { items, shape } = rows.tree.index;
    for (const item of hasWarned ? [] : (items.slice(1, ROWS_WATCHED).filter(Boolean) as (T & object)[])) {
      const copy = copies.get(item);
      if (!copy) copies.set(item, { ...item });
      const [field] = copy ? changedFields(copy, item) : [];
      if (!field) continue;
      hasWarned = true;
      return console.warn(
        `ngx-treelist: "${field}" of row ${JSON.stringify(shape.idOf(item))} was changed in place, which the list does not see. Bind a copy of that row, or call rereadRows().`,
      );
    }
  });
}
