import type { TreeListServerRow, ɵRemoteRows } from 'ngx-treelist';
import { normalKey, RowKey } from 'ngx-treelist/core';
import type { JobOptions } from '../job';

/** This many requests keep a server busy, and leave the browser's other connections to the list. */
const MAX_PARALLEL_REQUESTS = 4;

export interface ServerLine<T> {
  readonly row: TreeListServerRow<T>;
  readonly level: number;
}

/** Which of a server's rows to read. Each test gets the keys from the top level down to a row, and that row. */
export interface ServerWalk<T> {
  /** Whether the list's search and filters apply. */
  readonly isFiltered: boolean;
  readonly blockSize: number | undefined;
  takes(path: readonly RowKey[], row: TreeListServerRow<T>): boolean;
  /** Whether a row may have any below it that are taken. */
  enters(path: readonly RowKey[], row: TreeListServerRow<T>): boolean;
  /** Throws if this many rows are too many. */
  checkCount(count: number): void;
}

/** Reads rows from a server block by block, and gives them in display order. A level counts only the ancestors taken. */
export async function readServerRows<T>(
  remote: ɵRemoteRows<T>,
  walk: ServerWalk<T>,
  job: JobOptions,
): Promise<ServerLine<T>[]> {
  const stop = new AbortController();
  job.signal?.throwIfAborted();
  job.signal?.addEventListener('abort', () => stop.abort(job.signal!.reason), { signal: stop.signal });
  const children = new Map<RowKey | null, { row: TreeListServerRow<T>; isIncluded: boolean }[]>();
  const waiting: { path: RowKey[]; expected: number }[] = [{ path: [], expected: 0 }];
  // A row that somebody moves meanwhile may come twice.
  const seen = new Set<RowKey>();
  let [known, done, includedCount, progress] = [0, 0, 0, 0];

  const readChildren = async ({ path, expected }: (typeof waiting)[number]): Promise<void> => {
    const parentKey = path.at(-1) ?? null;
    const group = children.set(parentKey, []).get(parentKey)!;
    for await (const { rows, count } of remote.blocksOf(
      parentKey,
      walk.isFiltered,
      walk.blockSize,
      stop.signal,
    )) {
      [known, expected, done] = [known + count - expected, count, done + rows.length];
      for (const row of rows) {
        const key = normalKey(row.key);
        if (seen.has(key)) continue;
        seen.add(key);
        const rowPath = [...path, key];
        const [isIncluded, isEntered] = [
          walk.takes(rowPath, row),
          row.childCount > 0 && walk.enters(rowPath, row),
        ];
        if (isIncluded || isEntered) group.push({ row, isIncluded });
        if (isEntered) waiting.push({ path: rowPath, expected: row.childCount });
        known += isEntered ? row.childCount : 0;
        includedCount += +isIncluded;
      }
      walk.checkCount(includedCount);
      job.onProgress?.((progress = Math.max(progress, done / (Math.max(known, done) + 1))));
    }
  };

  const running = new Set<Promise<unknown>>();
  try {
    // Breadth first, so that the number of rows is known early.
    for (let next = 0; next < waiting.length || running.size;) {
      if (next === waiting.length || running.size === MAX_PARALLEL_REQUESTS) await Promise.race(running);
      else {
        const reading: Promise<unknown> = readChildren(waiting[next++]).then(() => running.delete(reading));
        running.add(reading);
      }
    }
  } finally {
    stop.abort();
  }
  return inDisplayOrder(children);
}

function inDisplayOrder<T>(
  children: ReadonlyMap<RowKey | null, { row: TreeListServerRow<T>; isIncluded: boolean }[]>,
): ServerLine<T>[] {
  const lines: ServerLine<T>[] = [];
  const open = [{ rows: children.get(null)!.values(), level: 0 }];
  while (open.length) {
    const { rows, level } = open.at(-1)!;
    const { value } = rows.next();
    if (!value) {
      open.pop();
      continue;
    }
    if (value.isIncluded) lines.push({ row: value.row, level });
    const below = children.get(normalKey(value.row.key));
    if (below) open.push({ rows: below.values(), level: level + +value.isIncluded });
  }
  return lines;
}
