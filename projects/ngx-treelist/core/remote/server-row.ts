import type { RowKey } from '../data/key-index';

/** A row as a server source returns it. */
export interface ServerRow<T> {
  /** The row's key, which is unique in the whole tree. */
  readonly key: RowKey;
  /** The parent's key, or null at the top level. */
  readonly parentKey: RowKey | null;
  /** The object that columns, templates and events get. */
  readonly item: T;
  /** How many of the row's children the query shows. If you do not know, 1 gives the row an expander. */
  readonly childCount: number;
  /** How many descendants the row has, whatever the query. */
  readonly descendantCount?: number;
  /** The row's version, which the list sends back with an update or a delete. A number must rise with every change. */
  readonly version?: number | string;
  /** Whether a descendant matches the search or the filters. The list then opens the row. */
  readonly hasMatchBelow?: boolean;
}

/** What a write did to one row. Descendants that move or are deleted with it have no change of their own. */
export interface ServerChange<T> {
  /** What happened to the row. */
  readonly type: 'created' | 'updated' | 'moved' | 'deleted' | 'undeleted';
  /** The row that changed. */
  readonly row: ServerRow<T>;
  /** For a created row, the `tempKey` that the write gave it. */
  readonly tempKey?: RowKey;
  /** For a moved row, the key of its old parent, or null if it was at the top level. */
  readonly previousParentKey?: RowKey | null;
}

/** A run of one parent's children, by their offsets on the server. */
export interface Span {
  readonly parentKey: RowKey | null;
  readonly offset: number;
  readonly length: number;
}
