import { isBlank } from './field';
import { KeyTable } from './key-table';
import { NodeId, NONE } from './nodes';

/**
 * The key that identifies a row. It is the row's id, or a key that the list makes up if the id is missing or not
 * unique.
 */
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

const STAND_IN = '\u2063#';

let standInCount = 0;

/** A key for a row without an id that is not in the model yet. */
export function uniqueStandIn(): RowKey {
  return `${STAND_IN}new-${++standInCount}`;
}

/** Whether a key was made for a row whose id is missing or not unique. */
export function isStandIn(key: RowKey): boolean {
  return String(key).includes(STAND_IN);
}

/** Finds a node by its key. Small whole numbers, the usual ids, need no hashing, and take a quarter of the time. */
export class KeyIndex {
  // Most data needs just one of the two, so each is made for its first key.
  private dense: Int32Array | undefined;
  private hashed: KeyTable | undefined;
  private readonly standIns = new Map<NodeId, RowKey>();
  private readonly standInCounts = new Map<RowKey, number>();
  /** The largest id that is a whole number, and 0 without any. */
  largestNumber = 0;

  constructor(private readonly expectedRows: number) {}

  find(id: unknown): NodeId {
    if (id == null) return NONE;
    const key = normalKey(id);
    return (this.isDense(key) ? this.dense?.[key] : this.hashed?.get(key)) || NONE;
  }

  /** Like `find(id) === node`, without the cost of hashing. */
  isKeyOf(id: unknown, node: NodeId): boolean {
    if (isBlank(id)) return false;
    const key = normalKey(id);
    return this.isDense(key) ? this.dense?.[key] === node : this.hashed?.keys[node] === key;
  }

  /** Registers a node. Returns false if its id was taken, in which case it gets a stand-in key. */
  add(id: unknown, node: NodeId): boolean {
    if (typeof id !== 'number' || this.dense?.[id] !== 0) return this.addAny(id, node);
    this.dense[id] = node;
    if (id > this.largestNumber) this.largestNumber = id;
    return true;
  }

  private addAny(id: unknown, node: NodeId): boolean {
    const key = isBlank(id) ? '' : normalKey(id);
    if (key !== '' && this.claim(key, node)) {
      if (typeof key === 'number' && key > this.largestNumber) this.largestNumber = Math.floor(key);
      return true;
    }
    // Numbered by occurrence, so the same data gets the same keys when it is bound again.
    const occurrence = (this.standInCounts.get(key) ?? 0) + 1;
    const standIn = `${key}${STAND_IN}${occurrence}`;
    this.standInCounts.set(key, occurrence);
    this.standIns.set(node, standIn);
    this.claim(standIn, node);
    return key === '';
  }

  remove(id: unknown, node: NodeId): void {
    const key = this.standIns.get(node) ?? normalKey(id);
    this.standIns.delete(node);
    if (this.isDense(key)) this.dense![key] = 0;
    else this.hashed?.remove(node);
  }

  standInOf(node: NodeId): RowKey | undefined {
    return this.standIns.size ? this.standIns.get(node) : undefined;
  }

  private claim(key: RowKey, node: NodeId): boolean {
    if (!this.isDense(key)) return (this.hashed ??= new KeyTable(this.expectedRows)).add(key, node);
    const dense = (this.dense ??= new Int32Array(this.denseLimit));
    if (dense[key]) return false;
    dense[key] = node;
    return true;
  }

  private get denseLimit(): number {
    return this.expectedRows * 2 + 64;
  }

  private isDense(key: RowKey): key is number {
    return typeof key === 'number' && key >>> 0 === key && key < this.denseLimit;
  }
}
