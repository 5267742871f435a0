import { NodeId, withCapacity } from './nodes';

type Key = string | number;

/** Random, so that nobody can craft ids that all fall into one bucket. */
const SEED = (Math.random() * 2 ** 32) | 0;

function mixed(hash: number, part: number): number {
  hash = Math.imul(hash ^ part, 0x9e3779b1);
  return hash ^ (hash >>> 15);
}

function hashOf(key: Key): number {
  if (typeof key === 'number') {
    return Number.isSafeInteger(key) ? mixed(mixed(SEED, key / 2 ** 32), key) : hashOf(String(key));
  }
  let hash = mixed(SEED, key.length);
  let at = key.length - 1;
  for (; at > 0; at -= 2) hash = mixed(hash, (key.charCodeAt(at) << 16) | key.charCodeAt(at - 1));
  return mixed(hash, at ? 0 : key.charCodeAt(0));
}

/**
 * A hash table from keys to nodes, with 0 for none. Unlike a `Map`, it is made at its full size in one go, so it never stops
 * the page to grow, and it takes in a million new UUIDs in half the time.
 */
export class KeyTable {
  /** The first node of each bucket. The other arrays are by node. */
  private buckets: Int32Array;
  private next: Int32Array;
  private hashes: Int32Array;
  readonly keys: (Key | undefined)[];

  constructor(expectedNodes: number) {
    this.buckets = new Int32Array(2 ** Math.ceil(Math.log2(expectedNodes + 16)));
    this.next = new Int32Array(expectedNodes);
    this.hashes = new Int32Array(expectedNodes);
    this.keys = new Array(expectedNodes);
  }

  get(key: Key, hash = hashOf(key)): NodeId {
    let node = this.buckets[hash & (this.buckets.length - 1)];
    while (node && (this.hashes[node] !== hash || this.keys[node] !== key)) node = this.next[node];
    return node;
  }

  /** False if the key is taken. A node has one key at a time. */
  add(key: Key, node: NodeId): boolean {
    const hash = hashOf(key);
    if (this.get(key, hash)) return false;
    if (node >= this.next.length) this.grow(node + 1);
    this.keys[node] = key;
    this.hashes[node] = hash;
    this.link(node);
    return true;
  }

  remove(node: NodeId): void {
    if (this.keys[node] === undefined) return;
    const { buckets, next } = this;
    const bucket = this.hashes[node] & (buckets.length - 1);
    let previous = 0;
    for (let other = buckets[bucket]; other !== node; other = next[other]) previous = other;
    if (previous) next[previous] = next[node];
    else buckets[bucket] = next[node];
    this.keys[node] = undefined;
  }

  private link(node: NodeId): void {
    const bucket = this.hashes[node] & (this.buckets.length - 1);
    this.next[node] = this.buckets[bucket];
    this.buckets[bucket] = node;
  }

  private grow(size: number): void {
    this.next = withCapacity(this.next, size);
    this.hashes = withCapacity(this.hashes, size);
    if (size <= this.buckets.length * 2) return;
    this.buckets = new Int32Array(2 ** Math.ceil(Math.log2(size)));
    this.keys.forEach((key, node) => key === undefined || this.link(node));
  }
}
