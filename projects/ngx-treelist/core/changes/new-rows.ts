import { isBlank, readField, withField } from '../data/field';
import { RowKey, sameKey } from '../data/key-index';
import { NodeId, NONE } from '../data/nodes';
import { asKey, RefusedChange, Shape } from '../data/shape';
import type { TreeIndex } from '../data/tree-index';
import type { Change, ChangeOf } from './change';
import { nodeOfRef } from './places';
import type { RowRef } from './row-identities';

/** A created row, and where its id came from: its item or the reply, a reload, or the list itself. */
export interface NewRow<T> {
  readonly item: T;
  readonly idSource: 'given' | 'found' | 'made-up';
}

export interface NewRowEvidence<T> {
  /** The item as its reply has it. */
  savedItemOf(row: RowRef): T | undefined;
  /** Whether a row was there before the request, or is known to be another. */
  isKnown(key: unknown): boolean;
  /** Whether rows have come in since the request. */
  readonly wasReloaded: boolean;
  /** Whether a server stored the rows, and may have given them ids that it did not return. */
  readonly hasServer: boolean;
}

/**
 * Says which row each confirmed create has become. It gives null for one that may be among the rows that came in
 * meanwhile, but cannot be told from the others: inserting it might double it, and picking one might pick a colleague's.
 */
export function identifyNewRows<T>(
  index: TreeIndex<T>,
  changes: readonly Change<T>[],
  { savedItemOf, isKnown, wasReloaded, hasServer }: NewRowEvidence<T>,
): Map<RowRef, NewRow<T> | null> {
  const { shape } = index;
  const creates = changes.filter((change) => change.type === 'create');
  const itemOf = (change: ChangeOf<T, 'create'>): T => savedItemOf(change.row) ?? change.item;
  const givenIds = new Map(creates.map((change) => [change, givenId(shape, change, itemOf(change))]));
  const given = new Set([...givenIds.values()].map(String));
  let highest = [...givenIds.values()].reduce<number>((most, id) => Math.max(most, Number(id) || 0), 0);
  const rows = new Map<RowRef, NewRow<T> | null>();

  function newSiblingsOf({ parent }: ChangeOf<T, 'create'>): NodeId[] {
    const created = parent && rows.get(parent);
    const node = created ? index.find(shape.idOf(created.item)) : nodeOfRef(index, parent);
    if (!wasReloaded || node === NONE) return [];
    return [...index.childrenOf(node)].filter((child) => {
      const key = index.keyOf(child);
      return !isKnown(key) && !given.has(String(key));
    });
  }

  function identify(change: ChangeOf<T, 'create'>): NewRow<T> | null {
    const [item, id] = [itemOf(change), givenIds.get(change)];
    const isFromReply =
      id !== undefined && !sameKey(id, change.row.key) && !sameKey(id, shape.idOf(change.item));
    if (isFromReply && isKnown(id)) throw new RefusedChange('duplicate-id', id);
    if (isFromReply || index.find(id) !== NONE) return { item, idSource: 'given' };

    const newcomers = newSiblingsOf(change);
    const fitting = newcomers.filter((node) => hasEnteredValues(shape, item, index.items[node]));
    const found = fitting.length === 1 ? index.items[fitting[0]] : undefined;
    const hasRival = (other: ChangeOf<T, 'create'>): boolean =>
      other !== change && other.parent === change.parent && hasEnteredValues(shape, itemOf(other), found!);
    if (found && !creates.some(hasRival)) return { item: found, idSource: 'found' };
    if (!change.hasTemporaryId) return { item, idSource: 'given' };
    if (newcomers.length || (change.parent && rows.get(change.parent) === null)) return null;

    // The next free id may belong to someone else's row on the server. The temporary id cannot.
    const free = hasServer ? change.row.key : index.freeId();
    const madeUp = hasServer || typeof free !== 'number' ? free : (highest = Math.max(free, highest + 1));
    return { item: withField(item, shape.idField, madeUp), idSource: 'made-up' };
  }

  for (const change of creates) rows.set(change.row, identify(change));
  return rows;
}

/** Whether a row has every value that was entered. Case and spacing are ignored, since a server may tidy them. */
export function hasEnteredValues<T>(shape: Shape<T>, entered: T, row: T): boolean {
  const compared = Object.entries(entered as object).filter(
    ([field, value]) =>
      field !== shape.idField &&
      field !== shape.parentIdField &&
      !isBlank(value) &&
      (typeof value !== 'object' || value instanceof Date) &&
      readField(row, field) !== undefined,
  );
  const tidied = (value: unknown): string => String(value).trim().replace(/\s+/g, ' ').toLowerCase();
  return (
    compared.length > 0 &&
    compared.every(([field, value]) => {
      const other = readField(row, field);
      return value instanceof Date ? +value === +new Date(other as string) : tidied(value) === tidied(other);
    })
  );
}

/** The id from the item or its reply. An echo of the default or temporary id does not count. */
function givenId<T>(shape: Shape<T>, change: ChangeOf<T, 'create'>, item: T): RowKey | undefined {
  const id = shape.idOf(item);
  const isRepeated =
    change.hasTemporaryId && (sameKey(id, shape.idOf(change.item)) || sameKey(id, change.row.key));
  return isBlank(id) || isRepeated ? undefined : asKey(id);
}
