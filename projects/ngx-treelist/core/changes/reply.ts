import { copyRow, isBlank, readField, withField } from '../data/field';
import { normalKey, RowKey } from '../data/key-index';
import { isPlain } from '../data/same-value';
import type { Shape } from '../data/shape';

/**
 * The item with what a reply says of it. Fields that the reply leaves out keep their values. A reply with neither an
 * id nor the `nameField` is no row, such as a `Response` or `{ ok: true }`, and changes nothing.
 */
export function mergeReply<T>(item: T, reply: unknown, shape: Shape<T>, nameField?: string): T {
  if (!reply || typeof reply !== 'object' || Array.isArray(reply)) return item;
  const hasName = !!nameField && nameField.split('.')[0] in reply;
  if (isBlank(shape.idOf(reply as T)) && !hasName) return item;
  const row = merged(item as object, reply) as T;
  const id = readField(item, shape.idField);
  return isBlank(readField(row, shape.idField)) && !isBlank(id) ? withField(row, shape.idField, id) : row;
}

/** The rows in the reply to a batch, by their keys in it. */
export function savedRowsIn(reply: unknown): Map<RowKey, unknown> {
  const entries: ({ key?: RowKey; item?: unknown } | null)[] = Array.isArray(reply) ? reply : [];
  return new Map(
    entries.flatMap((entry) => (entry?.key == null ? [] : [[normalKey(entry.key), entry.item]])),
  );
}

/** A reply of a class of its own keeps that class. */
function merged(item: object, reply: object): object {
  const [old, news] = [item, reply] as Record<string, unknown>[];
  const row = copyRow(isPlain(reply) ? old : news);
  for (const name of new Set([...Object.keys(old), ...Object.keys(news)])) {
    const [was, now] = [old[name], news[name]];
    const value =
      now === undefined ? was : isPlain(was) && isPlain(now) && was !== now ? merged(was, now) : now;
    Object.defineProperty(row, name, { value, writable: true, enumerable: true, configurable: true });
  }
  return row;
}
