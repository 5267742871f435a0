import type { RowKey } from '../data/key-index';

/** A row as a server gives it. */
export interface ServerRow<T> {
  readonly key: RowKey;
  /** Null at the top level. */
  readonly parentKey: RowKey | null;
  readonly item: T;
  /** The children that the query shows. Where that is not known, 1 gives the row an expander. */
  readonly childCount: number;
  /** All descendants, whatever the query. */
  readonly descendantCount?: number;
  /** Comes back with each write to the row. A number must rise with every change. */
  readonly version?: number | string;
  /** Under a search or filter, opens the row. */
  readonly hasMatchBelow?: boolean;
}

/** What a write did to one row. Descendants that go along with it get no change of their own. */
export interface ServerChange<T> {
  readonly type: 'created' | 'updated' | 'moved' | 'deleted' | 'undeleted';
  readonly row: ServerRow<T>;
  /** Of `created`: the key by which the write named the row. */
  readonly tempKey?: RowKey;
  /** Of `moved`. */
  readonly previousParentKey?: RowKey | null;
}

/** A run of one parent's children, by their offsets on the server. */
export interface Span {
  readonly parentKey: RowKey | null;
  readonly offset: number;
  readonly length: number;
}
