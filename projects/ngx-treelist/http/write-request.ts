import type { TreeListKey, TreeListServerOperation } from 'ngx-treelist';
import type { TreeListHttpOptions, TreeListHttpRequest } from './options';

/** One operation goes to its own path, and several to `batch`. The `url` is relative. */
export function writeRequest<T>(
  operations: readonly TreeListServerOperation<T>[],
  options: Pick<TreeListHttpOptions<T>, 'toValues'>,
): TreeListHttpRequest {
  const bodyOf = (operation: TreeListServerOperation<T>): object => {
    switch (operation.type) {
      case 'create':
      case 'update': {
        const { item, values, ...rest } = operation;
        const position = 'position' in rest && { position: rest.position === 'top' ? 'first' : 'last' };
        return { ...rest, ...position, values: withNulls(options.toValues?.(values, item) ?? values) };
      }
      case 'move': {
        const { type, keys, parentKey, beforeKey } = operation;
        return {
          type,
          keys,
          targetKey: beforeKey ?? parentKey,
          position: beforeKey === null ? 'into' : 'before',
        };
      }
      default:
        return operation;
    }
  };
  if (operations.length > 1 || ('key' in operations[0] && !isPathSegment(operations[0].key)))
    return { operation: 'batch', method: 'POST', url: 'batch', body: { operations: operations.map(bodyOf) } };

  const [only] = operations;
  const operation = only.type;
  if (operation === 'create') return { operation, method: 'POST', url: 'rows', body: bodyOf(only) };
  if (operation === 'move') return { operation, method: 'POST', url: 'move', body: bodyOf(only) };
  const url = `rows/${encodeURIComponent(only.key)}`;
  if (operation === 'update') return { operation, method: 'PATCH', url, body: bodyOf(only) };
  if (operation === 'undelete') return { operation, method: 'POST', url: `${url}/undelete` };
  const { version, descendantCount } = only;
  const params = {
    ...(version !== undefined && { version }),
    ...(descendantCount !== undefined && { descendantCount }),
  };
  return { operation, method: 'DELETE', url, params };
}

/** A browser resolves `.` and `..` in an address, even if they are encoded. */
export function isPathSegment(key: TreeListKey): boolean {
  return !/^\.{0,2}$/.test(String(key));
}

/** JSON would leave an undefined value out, which the protocol takes for "unchanged". */
export function withNulls(values: object): object {
  return Object.fromEntries(Object.entries(values).map(([field, value]) => [field, value ?? null]));
}
