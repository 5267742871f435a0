import { isBlank, parentKeyFrom, RowCache, RowKey, Span } from 'ngx-treelist/core';
import { misuse } from '../../shared/input-checks';
import { replyOf } from './reply';
import { isFiltered } from './server-settings';
import type { TreeListServerBlock, TreeListServerQuery, TreeListServerSource } from './server-source';

/** One query put to one source. */
export interface Reading<T> {
  readonly source: TreeListServerSource<T>;
  readonly query: TreeListServerQuery;
  readonly abort: AbortSignal;
}

/** A reply, ready to go into a cache. */
export interface Fetched<T> {
  store(cache: RowCache<T>): void;
  readonly matchCount?: number;
}

export async function fetchBlocks<T>(
  { source, query, abort }: Reading<T>,
  blocks: readonly Span[],
): Promise<Fetched<T>> {
  const fetchOne = async ({ parentKey, offset, length: limit }: Span): Promise<TreeListServerBlock<T>> => {
    const reply = checked(
      await replyOf(source.children({ parentKey, offset, limit, query }, { signal: abort }), abort),
    );
    const expected = Math.max(0, Math.min(limit, reply.count - offset));
    if (reply.rows.length === expected) return reply;
    throw misuse(
      `"children" gave ${reply.rows.length} rows at offset ${offset} of ${reply.count}, where ${expected} were due. If the server limits its replies, lower "blockSize".`,
    );
  };
  const replies = await Promise.all(blocks.map(fetchOne));
  return { store: (cache) => replies.forEach(({ rows, count }, at) => cache.put(blocks[at], rows, count)) };
}

/** The top of the list: the first matches below their ancestors, or else the first roots. */
export async function fetchFirst<T>(reading: Reading<T>, limit: number): Promise<Fetched<T>> {
  const { source, query, abort } = reading;
  if (!isFiltered(query) || !source.search)
    return fetchBlocks(reading, [{ parentKey: null, offset: 0, length: limit }]);
  const { rows, count, matchCount } = checked(
    await replyOf(source.search({ query, limit }, { signal: abort }), abort),
  );
  const store = (cache: RowCache<T>): void => {
    for (const parentKey of new Set([null, ...rows.map((row) => parentKeyFrom(row.parentKey))])) {
      const group = rows.filter((row) => parentKeyFrom(row.parentKey) === parentKey);
      cache.put(
        { parentKey, offset: 0, length: group.length },
        group,
        parentKey === null ? count : undefined,
      );
    }
  };
  return { store, matchCount };
}

export async function fetchPath<T>({ source, query, abort }: Reading<T>, key: RowKey): Promise<Fetched<T>> {
  const path = (await replyOf(source.locate!({ key, query }, { signal: abort }), abort)) ?? [];
  const store = (cache: RowCache<T>): void => {
    for (const { index, row } of path)
      cache.put({ parentKey: row.parentKey, offset: index, length: 1 }, [row]);
  };
  return { store };
}

function checked<B extends TreeListServerBlock<unknown>>(reply: B): B {
  const isCount = (value: number): boolean => Number.isInteger(value) && value >= 0;
  if (!Array.isArray(reply?.rows) || !isCount(reply.count))
    throw misuse('A block from "serverSource" must be { rows, count }, with the count of all the children.');
  if (reply.rows.some((row) => isBlank(row?.key) || !row.item || !isCount(row.childCount)))
    throw misuse('Each row from "serverSource" must be { key, parentKey, item, childCount }.');
  return reply;
}
