import type {
  TreeListKey,
  TreeListServerChange,
  TreeListServerOperation,
  TreeListServerRefusal,
  TreeListServerRow,
} from 'ngx-treelist';
import { isBlank, sameKey, withFields } from 'ngx-treelist/core';
import { RequestFailure } from '../transport';
import type { RestApi } from './rest-api';
import type { TreeListRestOptions } from './rest-options';

export function rowOf<T>(
  api: RestApi<T>,
  { hasChildren }: TreeListRestOptions<T>,
  item: T,
  parentKey = api.parentKeyOf(item),
): TreeListServerRow<T> {
  return { key: api.keyOf(item), parentKey, item, childCount: hasChildren ? +(hasChildren(item) ?? 0) : 1 };
}

/** Sends one server-mode write to the REST API. Returning no changes makes the list read its rows again. */
export async function writeToRest<T>(
  api: RestApi<T>,
  options: TreeListRestOptions<T>,
  operations: readonly TreeListServerOperation<T>[],
): Promise<TreeListServerChange<T>[]> {
  const [first, second, ...others] = operations;
  const { serverCannotBatch, serverCannotUndelete } = api.messages();
  // A move that follows a row's own create or update sets that row's place or parent.
  const move = second?.type === 'move' && 'values' in first ? second : undefined;
  const ownKey = first.type === 'create' ? first.tempKey : 'key' in first ? first.key : null;
  if (others.length || (second && !(move?.keys.length === 1 && sameKey(move.keys[0], ownKey))))
    throw new Error(serverCannotBatch);
  const parent = (key: TreeListKey | null): Record<string, unknown> => ({ [api.parentIdField]: key });

  try {
    switch (first.type) {
      case 'create': {
        const { item, values, parentKey, tempKey } = first;
        const id =
          isBlank(api.keyOf(item)) || sameKey(api.keyOf(item), tempKey)
            ? {}
            : { [api.idField]: api.keyOf(item) };
        const saved = await api.create(withFields(item, { [api.idField]: id[api.idField] }), {
          ...id,
          ...values,
          ...parent(parentKey),
        });
        return isBlank(api.keyOf(saved))
          ? []
          : [{ type: 'created', tempKey, row: rowOf(api, options, saved, parentKey) }];
      }
      case 'update': {
        const saved = await api.update(first.key, first.item, {
          ...first.values,
          ...(move && parent(move.parentKey)),
        });
        return [{ type: move ? 'moved' : 'updated', row: rowOf(api, options, saved) }];
      }
      case 'move':
        await api.move(first.keys, first.parentKey);
        return [];
      case 'delete':
        await api.delete(first.key);
        return [];
      default:
        throw new Error(serverCannotUndelete);
    }
  } catch (error) {
    if (!(error instanceof RequestFailure) || !error.problem.errors) throw error;
    const errors = error.problem.errors.map((each) => ({ ...each, operation: 0 }));
    throw { message: error.message, errors } satisfies TreeListServerRefusal<T>;
  }
}
