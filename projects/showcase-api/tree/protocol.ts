// The shapes of docs/openapi.yaml, which explains them. Requests appear with their defaults filled in.

export type Key = string | number;
export type Value = string | number | boolean | null;

export interface Row {
  key: number;
  parentKey: number | null;
  version: number;
  childCount: number;
  descendantCount: number;
  matches?: boolean;
  hasMatchBelow?: boolean;
  values: Record<string, Value>;
}

export type TextOperator = 'contains' | 'notContains' | 'startsWith' | 'endsWith';
export type Comparison =
  'equals' | 'notEquals' | 'lessThan' | 'lessOrEqual' | 'greaterThan' | 'greaterOrEqual';

export interface Condition {
  operator: TextOperator | Comparison | 'blank' | 'notBlank' | 'in';
  value?: Value | Value[];
}

export interface Query {
  sort?: { field: string; direction: 'asc' | 'desc' }[];
  search?: string;
  searchFields?: string[];
  filters?: { field: string; logic: 'and' | 'or'; conditions: Condition[] }[];
  includeDescendants?: boolean;
}

export interface BlockRequest {
  parentKey: Key | null;
  offset: number;
  limit: number;
  query: Query;
  neighbour?: Neighbour;
}

export interface Neighbour {
  key: Key;
  side: 'before' | 'after';
  count: number;
}

export interface Block {
  takesNeighbour?: boolean;
  count: number;
  rows: Row[];
}

export interface SearchRequest {
  query: Query;
  limit: number;
}

export interface SearchResult extends Block {
  matchCount: number;
  truncated: boolean;
}

export interface LocateRequest {
  key: Key;
  query: Query;
}

export interface Location {
  path: { index: number; row: Row }[] | null;
}

export interface Total {
  field: string;
  aggregate: 'sum' | 'average' | 'count' | 'min' | 'max';
  over?: 'rows' | 'leaves';
}

export interface TotalsRequest {
  parentKey: Key | null;
  scope: 'descendants' | 'children' | 'branch';
  query: Query;
  totals: Total[];
}

export interface Totals {
  rowCount: number;
  totals: (Total & { value: Value })[];
}

export interface ValuesRequest {
  field: string;
  contains?: string;
  limit: number;
  query: Query;
}

export interface DistinctValues {
  truncated: boolean;
  values: { value: Value; count: number }[];
}

export interface Create {
  type: 'create';
  tempKey?: Key;
  parentKey?: Key | null;
  position?: 'first' | 'last';
  values: Record<string, unknown>;
}

export interface Update {
  type: 'update';
  key: Key;
  version: number;
  values: Record<string, unknown>;
}

export interface Delete {
  type: 'delete';
  key: Key;
  version: number;
  descendantCount?: number;
}

export interface Undelete {
  type: 'undelete';
  key: Key;
}

export interface Move {
  type: 'move';
  keys: Key[];
  versions?: number[];
  targetKey: Key | null;
  position: 'before' | 'after' | 'into';
}

export type Operation = Create | Update | Delete | Undelete | Move;

export interface Change {
  type: 'created' | 'updated' | 'deleted' | 'undeleted' | 'moved';
  operation: number;
  row: Row;
  tempKey?: Key;
  fields?: string[];
  previousParentKey?: number | null;
}

export interface Counts {
  key: number | null;
  childCount: number;
  descendantCount: number;
}

export interface Commit {
  sequence: number;
  idempotencyKey: string;
  changes: Change[];
  ancestors: Counts[];
}

export interface Conflict {
  operation: number;
  key: number;
  reason: 'changed' | 'deleted' | 'descendantsAdded' | 'notDeleted';
}
