import { isBlank } from './field';
import { NodeId, NONE } from './nodes';

/** What identifies a row: its id, or a stand-in where the id is missing or not unique. */
export type RowKey = string | number;

/** One form for ids that mean the same: `'7'` is `7`, while `'007'` stays itself. */
export function normalKey(id: unknown): RowKey {
  if (typeof id === 'number') return id;
  const text = String(id);
  const first = text.charCodeAt(0);
  const mayBeNumber = text.length < 24 && ((first >= 48 && first <= 57) || first === 45);
  return mayBeNumber && String(+text) === text ? +text : text;
}

export function sameKey(a: unknown, b: unknown): boolean {
  return a === b || (a != null && b != null && normalKey(a) === normalKey(b));
}

/** Finds a node by its key. Small whole numbers, the usual ids, skip the cost of a `Map`. */
export class KeyIndex {
  private readonly dense: Int32Array;
  private readonly sparse = new Map<RowKey, NodeId>();
  private readonly standIns = new Map<NodeId, RowKey>();
  private readonly standInCounts = new Map<RowKey, number>();
  /** The largest id that is a whole number, and 0 without any. */
  largestNumber = 0;

  constructor(expectedRows: number) {
    this.dense = new Int32Array(expectedRows * 2 + 64);
  }

  find(id: unknown): NodeId {
    if (id == null) return NONE;
    const key = normalKey(id);
    return (this.isDense(key) ? this.dense[key] : this.sparse.get(key)) || NONE;
  }

  /** Registers a node. Returns false if its id was taken, in which case it gets a stand-in key. */
  add(id: unknown, node: NodeId): boolean {
    const key = isBlank(id) ? '' : normalKey(id);
    if (key !== '' && this.find(key) === NONE) {
      if (this.isDense(key)) this.dense[key] = node;
      else this.sparse.set(key, node);
      if (typeof key === 'number' && key > this.largestNumber) this.largestNumber = Math.floor(key);
      return true;
    }
    // Numbered by occurrence, so the same data gets the same keys when it is bound again.
    const occurrence = (this.standInCounts.get(key) ?? 0) + 1;
    const standIn = `${key}\u2063#${occurrence}`;
    this.standInCounts.set(key, occurrence);
    this.standIns.set(node, standIn);
    this.sparse.set(standIn, node);
    return key === '';
  }

  remove(id: unknown, node: NodeId): void {
    const key = this.standIns.get(node) ?? normalKey(id);
    this.standIns.delete(node);
    if (this.isDense(key)) this.dense[key] = 0;
    else this.sparse.delete(key);
  }

  standInOf(node: NodeId): RowKey | undefined {
    return this.standIns.size ? this.standIns.get(node) : undefined;
  }

  private isDense(key: RowKey): key is number {
    return typeof key === 'number' && key >>> 0 === key && key < this.dense.length;
  }
}
