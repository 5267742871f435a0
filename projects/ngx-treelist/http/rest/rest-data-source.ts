import { assertInInjectionContext } from '@angular/core';
import type { TreeListKey } from 'ngx-treelist';
import { hasEnteredValues, normalKey, readField, sameKey, shapeOf } from 'ngx-treelist/core';
import { firstValueFrom, map, Observable } from 'rxjs';
import { RequestFailure } from '../transport';
import { RestApi } from './rest-api';
import type { TreeListRestOptions } from './rest-options';

/** A `dataSource` for an NgRx feature or a signal store. */
export interface TreeListRestDataSource<T> {
  /** Fetches every row. With `hasChildren`, it fetches only the top-level rows. */
  load(): Observable<T[]>;
  /** Fetches a row's children. */
  loadChildren(item: T, key: TreeListKey): Observable<T[]>;
  /** Saves a new row with a POST. */
  create(item: T): Promise<NoInfer<T>>;
  /** Saves a changed row with a PATCH or a PUT. */
  update(
    item: T,
    request: { readonly originalItem?: T | null; readonly changes?: object },
  ): Promise<NoInfer<T>>;
  /** Deletes a row with a DELETE. */
  delete(item: T): Promise<void>;
  /** Moves rows by changing their parent id. */
  move(request: {
    readonly keys?: readonly TreeListKey[];
    readonly parentKey?: TreeListKey | null;
  }): Promise<void>;
}

/**
 * Loads and saves a store's rows through a plain REST API. Call it in an injection context.
 *
 * @example
 * ```ts
 * const tasks = createTreeListFeature<Task>({
 *   name: 'tasks',
 *   parentIdField: 'parentId',
 *   dataSource: () => treeListRestDataSource({ url: '/api/tasks' }),
 * });
 * ```
 */
export function treeListRestDataSource<T>(options: TreeListRestOptions<T>): TreeListRestDataSource<T> {
  assertInInjectionContext(treeListRestDataSource);
  const api = new RestApi(options);
  if (options.pageParams)
    throw new Error(
      'ngx-treelist: A store holds all its rows. For an API with pages, use treeListRestSource.',
    );
  const shape = shapeOf<T>({ idField: api.idField, parentIdField: api.parentIdField });
  const known = new Set<TreeListKey>();
  const noted = (item: T): T => (known.add(normalKey(api.keyOf(item))), item);
  const list = (parentKey?: TreeListKey | null): Observable<T[]> =>
    api.list(parentKey).pipe(map(({ items }) => items.map(noted)));

  /** A store cannot read its rows again by itself, so this looks for the one new row that has what was entered. */
  async function seek(entered: T): Promise<T | undefined> {
    const parentKey = api.parentKeyOf(entered);
    const listing = firstValueFrom(api.list(options.hasChildren ? parentKey : undefined));
    const { items } = await listing.catch(() => ({ items: [] as T[] }));
    const fitting = items.filter(
      (item) =>
        !known.has(normalKey(api.keyOf(item))) &&
        sameKey(api.parentKeyOf(item), parentKey) &&
        hasEnteredValues(shape, entered, item),
    );
    return fitting.length === 1 ? fitting[0] : undefined;
  }

  return {
    load: () => list(options.hasChildren ? null : undefined),
    loadChildren: (_, key) => list(key),
    create: (item) =>
      api.create(item, { ...(item as object) }, () => seek(item)).then(noted, withFieldErrors),
    update(item, { originalItem, changes = {} }) {
      // A reviewer may have amended the item beyond what was typed.
      const entries = Object.entries(item as object).filter(([field, value]) =>
        originalItem ? value !== readField(originalItem, field) : field in changes,
      );
      return api
        .update(api.keyOf(originalItem ?? item), item, Object.fromEntries(entries))
        .catch(withFieldErrors);
    },
    delete: (item) => api.delete(api.keyOf(item)),
    move: ({ keys = [], parentKey = null }) => api.move(keys, parentKey).catch(withFieldErrors),
  };
}

function withFieldErrors(error: unknown): never {
  const errors = error instanceof RequestFailure && error.problem.errors;
  throw errors ? { errors } : error;
}
