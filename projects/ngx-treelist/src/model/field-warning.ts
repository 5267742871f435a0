import { afterRenderEffect, inject } from '@angular/core';
import { nearestName } from '../shared/nearest-name';
import { ColumnLayout } from './column-layout';
import { Rows } from './rows';
import { injectInputs } from './tree-list-inputs';

const ROWS_SAMPLED = 1000;

interface NamedField {
  readonly input: string;
  readonly field: string | undefined;
  /** Whether it is wrong for no row to have it. Most fields may well be in only some rows. */
  readonly isNeeded?: boolean;
}

/** Warns once about each field that no row has. Call it in a list's injection context. */
export function warnOfMissingFields<T>(): void {
  const [rows, layout, inputs] = [
    inject<Rows<T>>(Rows),
    inject<ColumnLayout<T>>(ColumnLayout),
    injectInputs(),
  ];
  const checked = new Set<string>();

  const namedFields = (): NamedField[] => {
    const { idField, parentIdField, childrenField, pathField } = rows.fields();
    const columns = layout.all().flatMap(({ data }) => data ?? []);
    const queried = [...(inputs.sort() ?? []), ...(inputs.filters() ?? [])];
    return [
      ...Object.entries({ idField, parentIdField, childrenField, pathField }).map(([input, field]) => ({
        input,
        field,
      })),
      ...columns.flatMap((column) => [
        { input: 'hrefField', field: column.hrefField() },
        { input: 'altField', field: column.altField() },
        {
          input: inputs.pattern === 'tree' ? 'textField' : 'field',
          field: column.computedBy() ? undefined : column.field(),
          isNeeded: column === layout.treeColumn() && !column.cellTemplate(),
        },
      ]),
      ...queried
        .filter(({ field }) => !layout.byField(field))
        .map(({ field }) => ({ input: 'field', field })),
    ];
  };

  afterRenderEffect(() => {
    const due = namedFields().filter(({ input, field }) => field && !checked.has(`${input} ${field}`));
    if (!due.length) return;
    const items = rows.model().index.items.slice(1, ROWS_SAMPLED).filter(Boolean);
    for (const { input, field, isNeeded } of items.length ? due : []) {
      checked.add(`${input} ${field}`);
      const miss = missingPartOf(items, field!);
      if (!miss || !(miss.meant || isNeeded)) continue;
      const advice = miss.meant ? `Did you mean "${miss.meant}"?` : '';
      console.warn(
        `ngx-treelist: No row has the ${input} "${field}". The rows have: ${miss.names.join(', ')}. ${advice}`.trim(),
      );
    }
  });
}

/** Follows a dotted field as far as some row has it. Undefined if one has all of it. */
function missingPartOf(
  values: readonly unknown[],
  field: string,
  above = '',
): { names: string[]; meant?: string } | undefined {
  const objects = values.filter(
    (value): value is Record<string, unknown> => !!value && typeof value === 'object',
  );
  if (!objects.length || objects.some((object) => field in object)) return undefined;
  const [name, ...rest] = field.split('.');
  if (objects.some((object) => name in object))
    return missingPartOf(
      objects.map((object) => object[name]),
      rest.join('.'),
      `${above}${name}.`,
    );
  const names = [...new Set(objects.flatMap(Object.keys))];
  const nearest = nearestName(name, names);
  return { names: names.map((each) => above + each), meant: nearest && above + [nearest, ...rest].join('.') };
}
