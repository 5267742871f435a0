import { normalKey, RowKey } from '../data/key-index';
import type { ServerRow, Span } from './server-row';

export interface CachedRow<T> {
  readonly key: RowKey;
  readonly parentKey: RowKey | null;
  row: ServerRow<T>;
  /** Its index among its siblings on the server. A provisionally placed row has a fraction between its neighbours. */
  offset: number;
  /** The row is shown here for now, but the server has it elsewhere or has not said where. */
  isPlacedProvisionally: boolean;
  /** Shown until it has been read again. */
  isStale: boolean;
  childCount: number;
  usedAt: number;
}

export function parentKeyFrom(key: RowKey | null | undefined): RowKey | null {
  return key == null ? null : normalKey(key);
}

/** The offset for a row that its block has lost: next to the nearest old neighbour that is still in the block. */
function besideNeighbour(
  old: readonly CachedRow<unknown>[],
  at: number,
  offsets: ReadonlyMap<RowKey, number>,
): number {
  const before = old.findLastIndex(({ key }, other) => other < at && offsets.has(key));
  const after = old.findIndex(({ key }, other) => other > at && offsets.has(key));
  const nearest = before < 0 ? after : before;
  if (nearest < 0) return old[at].offset - 0.5;
  // Less than 1 away, and further for each row in between.
  return offsets.get(old[nearest].key)! + (at - nearest) / (Math.abs(at - nearest) + 1);
}

/** The rows that are loaded under one query, each with its place on the server. */
export class RowCache<T> {
  /** Stands for the parent of the top-level rows. */
  readonly top = { childCount: 0, isStale: false };
  /** Rows that stay, provisionally placed, when a reloaded block no longer has them. */
  held: ReadonlySet<RowKey> = new Set();
  private readonly rows = new Map<RowKey, CachedRow<T>>();
  private groups: Map<RowKey | null, CachedRow<T>[]> | null = null;
  private clock = 0;

  get size(): number {
    return this.rows.size;
  }

  get(key: RowKey | null): CachedRow<T> | undefined {
    return key === null ? undefined : this.rows.get(normalKey(key));
  }

  all(): Iterable<CachedRow<T>> {
    return this.rows.values();
  }

  /** The record that holds a parent's child count: its cached row, or `top`. */
  parent(key: RowKey | null): { childCount: number; isStale: boolean } | undefined {
    return key === null ? this.top : this.get(key);
  }

  childrenOf(parentKey: RowKey | null): readonly CachedRow<T>[] {
    if (!this.groups) {
      this.groups = new Map();
      for (const row of [...this.rows.values()].sort((a, b) => a.offset - b.offset)) {
        const group = this.groups.get(row.parentKey);
        if (group) group.push(row);
        else this.groups.set(row.parentKey, [row]);
      }
    }
    return this.groups.get(parentKeyFrom(parentKey)) ?? [];
  }

  /** The children that are not loaded. */
  gapsOf(parentKey: RowKey | null): Span[] {
    const taken = this.childrenOf(parentKey).flatMap(({ offset, isPlacedProvisionally }) =>
      isPlacedProvisionally ? [] : offset,
    );
    const gaps: Span[] = [];
    let offset = 0;
    for (const end of [...taken, this.parent(parentKey)?.childCount ?? 0]) {
      if (end > offset) gaps.push({ parentKey, offset, length: end - offset });
      offset = end + 1;
    }
    return gaps;
  }

  /** The loaded ones among the keys, with their ancestors. */
  withAncestors(keys: Iterable<RowKey>): Set<RowKey> {
    const found = new Set<RowKey>();
    for (const key of keys) {
      for (let row = this.get(key); row && !found.has(row.key); row = this.get(row.parentKey))
        found.add(row.key);
    }
    return found;
  }

  /** Whether a span has rows that are missing or stale. */
  needsLoading(span: Span): boolean {
    const count = this.parent(span.parentKey)?.childCount ?? 0;
    const rows = this.within(span);
    if (rows.some(({ isStale }) => isStale) || (span.parentKey === null && this.top.isStale)) return true;
    return (
      rows.filter(({ isPlacedProvisionally }) => !isPlacedProvisionally).length <
      Math.min(span.length, count - span.offset)
    );
  }

  /** Takes note of the spans that are needed now, which are the last to be evicted. */
  markUsed(spans: readonly Span[]): void {
    this.clock++;
    for (const span of spans) for (const row of this.within(span)) row.usedAt = this.clock;
  }

  /** Stores what the server has in a span. `count` is that of all the parent's children, if the reply gave it. */
  put(span: Span, rows: readonly ServerRow<T>[], count?: number): void {
    const parent = this.parent(span.parentKey);
    if (!parent) return;
    const displaced = this.within(span);
    if (count !== undefined && count !== parent.childCount) {
      this.markChildrenStale(span.parentKey);
      displaced.push(...this.childrenOf(span.parentKey).filter(({ offset }) => offset >= count));
    }
    parent.childCount = count ?? Math.max(parent.childCount, span.offset + rows.length);
    if (span.parentKey === null && count !== undefined) this.top.isStale = false;
    const stored = rows.map((row, at) => this.entryFor(row, span.parentKey, span.offset + at));
    const offsets = new Map(stored.map(({ key, offset }) => [key, offset]));
    displaced.forEach((row, at) => {
      row.isStale = false;
      if (!this.held.has(row.key)) this.rows.delete(row.key);
      else if (!row.isPlacedProvisionally)
        Object.assign(row, { isPlacedProvisionally: true, offset: besideNeighbour(displaced, at, offsets) });
    });
    for (const row of stored) this.rows.set(row.key, row);
    this.groups = null;
  }

  /** Shows a row before a sibling, or at an end, until the server says where it is. */
  placeProvisionally(row: ServerRow<T>, place: { before: RowKey } | 'first' | 'last'): void {
    const known = this.get(row.key);
    this.remove(row.key);
    const siblings = this.childrenOf(row.parentKey);
    const count = this.parent(row.parentKey)?.childCount ?? 0;
    const next = typeof place === 'object' ? siblings.indexOf(this.get(place.before)!) : -1;
    let offset = Math.max(count - 1, siblings.at(-1)?.offset ?? -1) + 1 / 1024;
    if (place === 'first') offset = Math.min(0, siblings[0]?.offset ?? 0) - 1;
    else if (next >= 0) {
      const upper = siblings[next].offset;
      offset = (Math.max(upper - 1, siblings[next - 1]?.offset ?? -Infinity) + upper) / 2;
    }
    const entry = this.entryFor(row, row.parentKey, offset);
    const { childCount } = known ?? entry;
    this.rows.set(entry.key, { ...entry, childCount, isPlacedProvisionally: true, isStale: true });
    this.groups = null;
  }

  /** Removes a row, and shifts its later siblings up. */
  remove(key: RowKey): void {
    const row = this.get(key);
    if (!row) return;
    const parent = this.parent(row.parentKey);
    if (parent && !row.isPlacedProvisionally) {
      parent.childCount--;
      const later = this.childrenOf(row.parentKey).filter(({ offset }) => offset > row.offset);
      for (const sibling of later) sibling.offset--;
    }
    this.rows.delete(row.key);
    this.groups = null;
  }

  markChildrenStale(parentKey: RowKey | null): void {
    for (const row of this.childrenOf(parentKey)) row.isStale = true;
    if (parentKey === null) this.top.isStale = true;
  }

  markAllStale(): void {
    for (const row of [this.top, ...this.rows.values()]) row.isStale = true;
  }

  /** Drops the rows least recently used down to `limit`, but never the `kept` or those needed now. */
  evict(limit: number, kept: Iterable<RowKey>): void {
    if (this.rows.size <= limit) return;
    const rows = [...this.rows.values()];
    const inUse = rows.filter(({ usedAt }) => usedAt === this.clock).map(({ key }) => key);
    const safe = this.withAncestors([...kept, ...inUse]);
    const spare = rows.filter(({ key }) => !safe.has(key)).sort((a, b) => a.usedAt - b.usedAt);
    for (const { key } of spare.slice(0, rows.length - limit)) this.rows.delete(key);
    this.groups = null;
  }

  /** Drops the rows that have lost an ancestor, and lists the others, each group in order and after its parent. */
  connectedRows(): CachedRow<T>[] {
    const reached = [...this.childrenOf(null)];
    for (const { key } of reached) for (const child of this.childrenOf(key)) reached.push(child);
    if (reached.length < this.rows.size) {
      this.rows.clear();
      for (const row of reached) this.rows.set(row.key, row);
      this.groups = null;
    }
    return reached;
  }

  private within({ parentKey, offset, length }: Span): CachedRow<T>[] {
    const last = Math.max(0, (this.parent(parentKey)?.childCount ?? 0) - 1);
    return this.childrenOf(parentKey).filter((row) => {
      const at = Math.max(0, Math.min(row.offset, last));
      return at >= offset && at < offset + length;
    });
  }

  private entryFor(row: ServerRow<T>, parentKey: RowKey | null, offset: number): CachedRow<T> {
    const key = normalKey(row.key);
    const known = this.rows.get(key);
    if (known && known.row.childCount !== row.childCount) this.markChildrenStale(key);
    // A row's own count may be a guess, so that of a block of its children stands until the next block.
    const childCount = known && this.childrenOf(key).length ? known.childCount : row.childCount;
    return {
      key,
      parentKey: parentKeyFrom(parentKey),
      row,
      offset,
      childCount,
      isPlacedProvisionally: false,
      isStale: false,
      usedAt: this.clock,
    };
  }
}
