import { assertInInjectionContext, inject, LOCALE_ID } from '@angular/core';
import type { TreeListServerQuery, TreeListServerRow, TreeListServerSource } from 'ngx-treelist';
import { isBlank, naturalOrder, readField } from 'ngx-treelist/core';
import { defer, map } from 'rxjs';
import { RestApi } from './rest-api';
import type { TreeListRestOptions } from './rest-options';
import { rowOf, writeToRest } from './rest-writes';

/**
 * Creates a `serverSource` for a plain REST API that lists a row's children and takes POST, PATCH or PUT, and DELETE.
 * Call it in an injection context.
 *
 * @example
 * ```ts
 * source = treeListRestSource<Task>({ url: '/api/tasks', hasChildren: (task) => task.hasSubtasks });
 * ```
 */
export function treeListRestSource<T>(options: TreeListRestOptions<T>): TreeListServerSource<T> {
  assertInInjectionContext(treeListRestSource);
  const api = new RestApi(options);
  const order = naturalOrder(new Intl.Collator(inject(LOCALE_ID), { numeric: true }));

  return {
    children: ({ parentKey, offset, limit, query }) =>
      defer(() => {
        const { serverCannotFilter, serverCannotSort } = api.messages();
        if (!options.queryParams && (query.search || query.filters.length))
          throw new Error(serverCannotFilter);
        if (!options.queryParams && options.pageParams && query.sort.length)
          throw new Error(serverCannotSort);
        return api.list(parentKey, {
          ...options.queryParams?.(query),
          ...options.pageParams?.(offset, limit),
        });
      }).pipe(
        map(({ items, count }) => {
          const rowsOf = (block: T[]): TreeListServerRow<T>[] =>
            block.map((item) => rowOf(api, options, item, parentKey));
          if (!options.pageParams) {
            if (!options.queryParams) sort(items, query, order);
            return { rows: rowsOf(items.slice(offset, offset + limit)), count: items.length };
          }
          if (count >= 0) return { rows: rowsOf(items), count };
          throw new Error(
            `ngx-treelist: The reply of ${options.url} has no X-Total-Count that the page may read. Use "countOf".`,
          );
        }),
      ),
    write: (operations) => writeToRest(api, options, operations),
    watch: () => api.unconfirmedWrites.pipe(map(() => ({ type: 'reset' }))),
  };
}

/** Blanks go last in either direction, as they do in the list. */
function sort<T>(
  items: T[],
  { sort: rules }: TreeListServerQuery,
  order: (a: unknown, b: unknown) => number,
): void {
  const valueOf = (item: T, field: string): unknown => {
    const value = readField(item, field);
    return isBlank(value) ? null : typeof value === 'string' ? value : Number(value);
  };
  for (const { field, direction } of [...rules].reverse()) {
    items.sort((one, other) => {
      const [a, b] = [valueOf(one, field), valueOf(other, field)];
      return a === null || b === null
        ? +(a === null) - +(b === null)
        : order(a, b) * (direction === 'desc' ? -1 : 1);
    });
  }
}
