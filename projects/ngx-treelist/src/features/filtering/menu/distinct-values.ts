import { isBlank, naturalOrder, searchTest, sortValue } from 'ngx-treelist/core';
import type { TreeListColumn } from '../../../model/column';
import { PlainValue, plainWriter } from '../../../model/value-kind';

export interface DistinctValues {
  /** In the column's order, with null for blanks at the end. */
  readonly values: readonly PlainValue[];
  readonly hasMore: boolean;
}

interface ValueQuery<T> {
  readonly column: TreeListColumn<T>;
  /** The array may be sparse. */
  readonly items: readonly (T | undefined)[];
  /** These values are listed even if no row has them. */
  readonly known: Iterable<unknown>;
  readonly search: string;
  readonly locale: string;
}

const MAX_LISTED_VALUES = 300;
const MAX_REMEMBERED_VALUES = 50_000;
const SLICE_MILLISECONDS = 12;

/** A column's values that match a search. It stops at a limit, and reads in slices so that typing goes on. */
export async function distinctValues<T>(
  { column, items, known, search, locale }: ValueQuery<T>,
  abort: AbortSignal,
): Promise<DistinctValues> {
  const [type, read, plain] = [column.valueType(), column.read(), plainWriter(column)];
  const test = search ? searchTest(search, type) : undefined;
  if (test === null) return { values: [], hasMore: false };
  const found = new Set<PlainValue>();
  const seen = new Set<unknown>();
  let hasMore = false;

  const consider = (value: unknown): void => {
    if (Array.isArray(value) && type.filterKeys) return value.forEach(consider);
    const identity = value instanceof Date ? +value : value;
    if (seen.has(identity)) return;
    if (seen.size < MAX_REMEMBERED_VALUES) seen.add(identity);
    if (test && (isBlank(value) || !test(value))) return;
    const listed = plain(value);
    if (found.size < MAX_LISTED_VALUES) found.add(listed);
    else hasMore ||= !found.has(listed);
  };

  for (const value of known) consider(value);
  let sliceStart = performance.now();
  for (let at = 0; at < items.length && !hasMore; at++) {
    const item = items[at];
    if (item !== undefined) consider(read(item));
    if (at % 1024 || performance.now() - sliceStart < SLICE_MILLISECONDS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    if (abort.aborted) break;
    sliceStart = performance.now();
  }

  const order = naturalOrder(new Intl.Collator(locale, { numeric: true }));
  const values = [...found]
    .filter((value) => value !== null)
    .sort((a, b) => order(sortValue(a, type), sortValue(b, type)));
  return { values: found.has(null) ? [...values, null] : values, hasMore };
}
