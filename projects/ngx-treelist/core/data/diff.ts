import { isBlank } from './field';
import { NodeId, NONE, ROOT } from './nodes';
import { TreeIndex } from './tree-index';

/** How a newly bound array differs from the indexed rows. */
export interface RowsDiff<T> {
  readonly replaced: [NodeId, T][];
  readonly removed: NodeId[];
  /** In data order. `at` is the row's index in a flat array. */
  readonly added: { item: T; parent: NodeId; before: NodeId; at: number }[];
}

// Past these, indexing afresh is cheaper than patching.
const MAX_REPLACED = 2048;
const MAX_STRUCTURAL = 32;

/** Counts how many rows from `at` on are the same objects as the nodes from `next` on. This is the hot loop. */
function sameRun<T>(rows: readonly T[], at: number, items: T[], nodes: Int32Array, next: number): number {
  const most = Math.min(rows.length - at, nodes.length - next);
  let count = 0;
  // `===` would fetch each row from memory, to see that it is no number, and take two fifths longer.
  while (count < most && Object.is(rows[at + count], items[nodes[next + count]])) count++;
  return count;
}

/** Whether the item names the node's present parent. The old item is no guide, since the app may have mutated it. */
export function namesItsParent<T>(index: TreeIndex<T>, node: NodeId, item: T): boolean {
  const { shape, items } = index;
  const parent = index.parentOf(node);
  if (shape.linked(item, items[parent]) === item) return true;
  // A top-level row may name 0, or a parent that is missing.
  return parent === ROOT && !!shape.parentIdField && shape.parentNamedBy(item, index) <= ROOT;
}

/** Compares one list of rows with its nodes. False if rows changed places, or there are too many changes. */
function diffList<T>(index: TreeIndex<T>, nodes: Int32Array, rows: readonly T[], diff: RowsDiff<T>): boolean {
  const { items, shape } = index;
  let next = 0;
  for (let at = 0; at < rows.length; at++) {
    const same = sameRun(rows, at, items, nodes, next);
    next += same;
    at += same;
    if (at === rows.length) break;
    const item = rows[at];
    const id = shape.idOf(item);
    if (isBlank(id)) return false;
    const node = index.find(id);
    if (node === NONE) {
      if (diff.added.push({ item, parent: NONE, before: next, at }) > MAX_STRUCTURAL) return false;
      continue;
    }
    while (next < nodes.length && nodes[next] !== node) diff.removed.push(nodes[next++]);
    if (next++ === nodes.length) return false;
    if (items[node] === item) continue;
    if (!shape.sameLink(items[node], item) || !namesItsParent(index, node, item)) return false;
    if (diff.replaced.push([node, item]) > MAX_REPLACED) return false;
  }
  while (next < nodes.length) diff.removed.push(nodes[next++]);
  return true;
}

function diffFlat<T>(index: TreeIndex<T>, rows: readonly T[], diff: RowsDiff<T>): RowsDiff<T> | null {
  if (!diffList(index, index.sequence, rows, diff)) return null;
  if (!diff.added.length && !diff.removed.length) return diff;
  // A new row may be the parent that another was missing.
  if (index.problems.length || index.fillers.size) return null;

  const removed = new Set(diff.removed);
  const leavesOrphans = diff.removed.some((node) =>
    index.childrenOf(node).some((child) => !removed.has(child)),
  );
  if (leavesOrphans) return null;
  for (const added of diff.added) {
    const parent = (added.parent = index.shape.parentNamedBy(added.item, index));
    // Roots that name 0 as their parent become the children of a row with that id.
    if (parent === NONE || removed.has(parent) || String(index.shape.idOf(added.item)) === '0') return null;
    const following = index.sequence.subarray(added.before);
    added.before = following.find((node) => index.parentOf(node) === parent && !removed.has(node)) ?? NONE;
  }
  return { ...diff, removed: diff.removed.filter((node) => !removed.has(index.parentOf(node))) };
}

function diffNested<T>(index: TreeIndex<T>, rows: readonly T[], diff: RowsDiff<T>): RowsDiff<T> | null {
  const { childrenOf } = index.shape.nesting!;
  // Each replaced row is a further list to compare, so the loop grows as it goes.
  for (let at = -1; at < diff.replaced.length; at++) {
    const [parent, item] = diff.replaced[at] ?? [ROOT];
    const nodes = index.childrenOf(parent);
    const addedSoFar = diff.added.length;
    if (!diffList(index, nodes, item ? childrenOf(item) : rows, diff)) return null;
    if (diff.removed.length > MAX_STRUCTURAL) return null;
    for (const added of diff.added.slice(addedSoFar)) {
      // Its descendants may be rows that are indexed elsewhere.
      if (childrenOf(added.item).length) return null;
      added.parent = parent;
      added.before = nodes.subarray(added.before).find((node) => !diff.removed.includes(node)) ?? NONE;
    }
  }
  return diff;
}

/** The few changes that turn the indexed rows into `rows`, found by identity, or null if they are not few. */
export function diffRows<T>(index: TreeIndex<T>, rows: readonly T[]): RowsDiff<T> | null {
  if (!index.rowCount || !rows.length || index.problems.some(({ kind }) => kind === 'duplicate-id'))
    return null;
  const diff = (index.shape.nesting ? diffNested : diffFlat)(index, rows, {
    replaced: [],
    removed: [],
    added: [],
  });
  if (!diff || diff.removed.length > MAX_STRUCTURAL) return null;
  // A row whose id was changed in place can no longer be found under the old one.
  if (diff.removed.some((node) => index.find(index.keyOf(node)) !== node)) return null;
  const addedIds = new Set(diff.added.map(({ item }) => String(index.shape.idOf(item))));
  return addedIds.size === diff.added.length ? diff : null;
}
