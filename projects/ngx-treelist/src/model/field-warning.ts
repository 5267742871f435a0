import { afterRenderEffect, inject } from '@angular/core';
import type { TreeListColumn } from './column';
import { ColumnLayout } from './column-layout';
import { Rows } from './rows';
import { injectInputs } from './tree-list-inputs';

const ROWS_SAMPLED = 1000;

function lettersOf(name: string): string {
  return [...name.toLowerCase().replaceAll('_', '')].sort().join('');
}

/** Says once why a column is blank, if its field looks wrong. To be called in an injection context. */
export function warnOfMissingField<T>(column: TreeListColumn<T>): void {
  const [rows, layout, inputs] = [
    inject<Rows<T>>(Rows),
    inject<ColumnLayout<T>>(ColumnLayout),
    injectInputs(),
  ];
  const watch = afterRenderEffect(() => {
    const items = rows.model().index.items.slice(1, ROWS_SAMPLED).filter(Boolean) as (T & object)[];
    if (!items.length) return;
    watch.destroy();
    const field = column.field();
    if (!field || column.value() || column.cellTemplate()) return;
    if (items.some((item) => field in item || field.split('.')[0] in item)) return;
    const names = [...new Set(items.flatMap(Object.keys))];
    // Any other column may well show a field that only some rows have.
    if (column !== layout.treeColumn() && !names.some((name) => lettersOf(name) === lettersOf(field))) return;
    const input = inputs.pattern === 'tree' ? 'textField' : 'field';
    console.warn(`ngx-treelist: No row has the ${input} "${field}". The rows have: ${names.join(', ')}.`);
  });
}
