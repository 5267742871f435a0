import { isBlank, parentKeyFrom, RowCache, RowKey, ServerRow, Span } from 'ngx-treelist/core';
import { usageError } from '../../shared/input-checks';
import { replyOf } from './reply';
import { isFiltered } from './server-settings';
import type {
  TreeListServerBlock,
  TreeListServerNeighbour,
  TreeListServerQuery,
  TreeListServerSource,
} from './server-source';

/** A query, its source, and the signal that aborts its requests. */
export interface ReadContext<T> {
  readonly source: TreeListServerSource<T>;
  readonly query: TreeListServerQuery;
  readonly abort: AbortSignal;
}

/** A reply, ready to go into a cache. */
export interface Fetched<T> {
  store(cache: RowCache<T>): void;
  readonly matchCount?: number;
}

/** `known` has the rows that are loaded under the same query. */
export async function fetchBlocks<T>(
  context: ReadContext<T>,
  blocks: readonly Span[],
  known?: RowCache<T>,
): Promise<Fetched<T>> {
  const replies = await Promise.all(
    blocks.map((block) => fetchBlock(context, block, known && neighbourOf(block, known))),
  );
  return { store: (cache) => replies.forEach(({ rows, count }, at) => cache.put(blocks[at], rows, count)) };
}

/** One parent's children from the first to the last. If their number changes, it goes back so as to miss none. */
export async function* everyBlock<T>(
  context: ReadContext<T>,
  parentKey: RowKey | null,
  length: number,
  itemOf: (row: ServerRow<T>) => T,
): AsyncGenerator<TreeListServerBlock<T>> {
  const linked = (rows: readonly ServerRow<T>[], count: number): TreeListServerBlock<T> => ({
    count,
    rows: rows.map((row) => ({ ...row, item: itemOf(row) })),
  });
  let neighbour: TreeListServerNeighbour | undefined;
  for (let offset = 0; !neighbour || offset < neighbour.count;) {
    const { rows, count } = await fetchBlock(
      context,
      { parentKey, offset, length },
      offset ? neighbour : undefined,
    );
    const lost = offset && neighbour ? neighbour.count - count : 0;
    if (lost > 0) {
      // Deleting earlier rows has shifted others into blocks that were already read.
      const start = Math.max(0, offset - Math.ceil(lost / length) * length);
      for (let again = start; again < offset; again += length) {
        const missed = await fetchBlock(context, { parentKey, offset: again, length });
        yield linked(missed.rows, count);
      }
    }
    yield linked(rows, count);
    if (!rows.length) return;
    neighbour = { key: rows.at(-1)!.key, side: 'before', count };
    offset += length;
  }
}

async function fetchBlock<T>(
  { source, query, abort }: ReadContext<T>,
  { parentKey, offset, length: limit }: Span,
  neighbour?: TreeListServerNeighbour,
): Promise<TreeListServerBlock<T>> {
  const reply = checked(
    await replyOf(
      source.children(
        { parentKey, offset, limit, query },
        { signal: abort, ...(neighbour && { neighbour }) },
      ),
      abort,
    ),
  );
  const expected = Math.max(0, Math.min(limit, reply.count - offset));
  if (reply.rows.length === expected) return reply;
  throw usageError(
    `"children" gave ${reply.rows.length} rows at offset ${offset} of ${reply.count}, where ${expected} were due. If the server limits its replies, lower "blockSize".`,
  );
}

/** Returns a loaded row next to the block, but only if its position is certain. */
function neighbourOf<T>(
  { parentKey, offset, length }: Span,
  cache: RowCache<T>,
): TreeListServerNeighbour | undefined {
  const siblings = cache.childrenOf(parentKey);
  const row = siblings.find(
    (each) =>
      !each.isStale &&
      !each.isPlacedProvisionally &&
      (each.offset === offset - 1 || each.offset === offset + length),
  );
  return (
    row && {
      key: row.row.key,
      side: row.offset < offset ? 'before' : 'after',
      count: cache.parent(parentKey)!.childCount,
    }
  );
}

/** The top of the list: the first matches below their ancestors, or else the first roots. */
export async function fetchFirst<T>(context: ReadContext<T>, limit: number): Promise<Fetched<T>> {
  const { source, query, abort } = context;
  if (!isFiltered(query) || !source.search)
    return fetchBlocks(context, [{ parentKey: null, offset: 0, length: limit }]);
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

export async function fetchPath<T>(
  { source, query, abort }: ReadContext<T>,
  key: RowKey,
): Promise<Fetched<T>> {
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
    throw usageError(
      'A block from "serverSource" must be { rows, count }, with the count of all the children.',
    );
  if (reply.rows.some((row) => isBlank(row?.key) || !row.item || !isCount(row.childCount)))
    throw usageError('Each row from "serverSource" must be { key, parentKey, item, childCount }.');
  return reply;
}
