import { inBlocks, Steps } from '../steps';
import { KeyIndex, RowKey } from './key-index';
import { NodeId } from './nodes';

/**
 * The fields that make rows into a hierarchy. At most one of `childrenField`, `parentIdField` and `pathField` is set.
 */
export interface TreeFields {
  /** The field that holds a row's id. */
  readonly idField: string;
  /** For nested data, the field that holds a row's children. */
  readonly childrenField?: string;
  /** For flat data, the field that holds the id of a row's parent. */
  readonly parentIdField?: string;
  /** For path data, the field that holds a row's path. */
  readonly pathField?: string;
  /** The text between the segments of a path. */
  readonly pathSeparator?: string;
}

/** A problem in the bound data. The row that it concerns is still shown. */
export interface DataProblem<T> {
  /** The kind of problem. */
  readonly kind: 'duplicate-id' | 'missing-parent' | 'cycle';
  /** The id that the problem concerns. */
  readonly id: RowKey;
  /** The row that has the problem. */
  readonly item: T;
  /** A description of the problem for developers, in English. */
  readonly message: string;
}

/** Rows as parallel arrays, indexed by node. Entry 0 stands for the root. */
export interface ParsedRows<T> {
  readonly items: T[];
  readonly parents: Int32Array;
  readonly keys: KeyIndex;
  readonly problems: DataProblem<T>[];
  /** Nodes from here on are not in the data: they stand for path segments that have no row. */
  readonly firstFiller: NodeId;
}

/** What a shape may ask about the indexed rows. */
export interface RowLookup<T> {
  readonly items: readonly T[];
  find(id: unknown): NodeId;
  childrenOf(node: NodeId): Int32Array;
}

/** How the rows express their hierarchy: nested, flat with parent ids, or by path. */
export interface Shape<T> {
  readonly idField: string;
  readonly parentIdField?: string;
  idOf(item: T): unknown;
  /** `under` is the row that these rows are about to be put under, if any. */
  parse(rows: readonly T[], under?: T): Steps<ParsedRows<T>>;
  /** The item as a child of `parent`: itself if it already is one, else a copy. */
  linked(item: T, parent: T | undefined): T;
  /** Whether two versions of a row name the same place in the hierarchy. */
  sameLink(a: T, b: T): boolean;
  /** The node that the item names as its parent, or `NONE` if there is no such row. */
  parentNamedBy(item: T, rows: RowLookup<T>): NodeId;
  /** Gives a new row the last part of its path, for shapes that need one. */
  named?(item: T, name: string): T;
  /** For shapes in which a row holds its children. */
  readonly nesting?: {
    childrenOf(item: T): readonly T[];
    withChildren(item: T, children: readonly T[]): T;
  };
}

type RefusalKind = DataProblem<unknown>['kind'] | 'missing-row' | 'duplicate-path';

/** A change that the data cannot take, with a message fit for the person who tried it. */
export class RefusedChange extends Error {
  constructor(
    readonly kind: RefusalKind,
    readonly id: RowKey,
  ) {
    super(describeProblem(kind, id));
  }
}

function describeProblem(kind: RefusalKind, id: RowKey): string {
  const row = JSON.stringify(id);
  if (kind === 'duplicate-id') return `More than one row has the id ${row}.`;
  if (kind === 'duplicate-path') return `Row ${row} would have the path of another.`;
  if (kind === 'missing-row') return `Row ${row} does not exist.`;
  return kind === 'cycle' ? `Row ${row} is its own ancestor.` : `The parent of row ${row} does not exist.`;
}

export function asKey(id: unknown): RowKey {
  return typeof id === 'number' ? id : String(id);
}

export function problem<T>(kind: DataProblem<T>['kind'], id: unknown, item: T): DataProblem<T> {
  return { kind, id: asKey(id), item, message: describeProblem(kind, asKey(id)) };
}

/** The rows after an entry for the root, so that row `n` is node `n + 1`. */
export function itemsByNode<T>(rows: readonly T[]): T[] {
  return [undefined as T].concat(rows);
}

export function indexKey<T>(
  keys: KeyIndex,
  node: NodeId,
  item: T,
  idOf: (item: T) => unknown,
  problems: DataProblem<T>[],
): void {
  if (typeof item !== 'object' || item === null) {
    throw new TypeError(`Every row in "data" must be an object, but row ${node} is ${String(item)}.`);
  }
  const id = idOf(item);
  if (!keys.add(id, node)) problems.push(problem('duplicate-id', id, item));
}

export function* indexKeys<T>(
  items: T[],
  idOf: (item: T) => unknown,
  problems: DataProblem<T>[],
): Steps<KeyIndex> {
  const keys = new KeyIndex(items.length);
  yield* inBlocks(1, items.length, (start, end) => {
    for (let node = start; node < end; node++) indexKey(keys, node, items[node], idOf, problems);
  });
  return keys;
}
