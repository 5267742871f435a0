import { finish, Steps } from '../steps';
import { Hierarchy } from './hierarchy';
import { KeyIndex, RowKey, sameKey } from './key-index';
import { NodeId, NONE, ROOT, intsWithCapacity, withCapacity } from './nodes';
import { asKey, DataProblem, RowLookup, Shape } from './shape';

/** The bound rows by node and by key. It records changes; `TreeWriter` decides what they are. */
export class TreeIndex<T> implements RowLookup<T> {
  readonly items: T[];
  readonly hierarchy: Hierarchy;
  readonly keys: KeyIndex;
  readonly problems: readonly DataProblem<T>[];
  /** Nodes for path segments that have no row in the data. */
  readonly fillers = new Set<NodeId>();
  rowCount: number;
  private readonly boundLength: number;
  private order: Int32Array | undefined;

  constructor(
    readonly shape: Shape<T>,
    rows: readonly T[],
    { items, parents, keys, problems, firstFiller } = finish(shape.parse(rows)),
  ) {
    this.items = items;
    this.keys = keys;
    this.problems = problems;
    this.hierarchy = new Hierarchy(parents);
    this.rowCount = items.length - 1;
    for (let node = firstFiller; node < items.length; node++) this.fillers.add(node);
    this.boundLength = shape.nesting ? 0 : rows.length;
  }

  static *inSteps<T>(shape: Shape<T>, rows: readonly T[]): Steps<TreeIndex<T>> {
    const parsed = yield* shape.parse(rows);
    yield parsed.items.length;
    return new TreeIndex(shape, rows, parsed);
  }

  /** The nodes in the order of a flat data array, which only a change needs. Nested data has no such order. */
  get sequence(): Int32Array {
    if (this.order) return this.order;
    const order = (this.order = intsWithCapacity(this.boundLength));
    for (let at = 0; at < order.length; at++) order[at] = at + 1;
    return order;
  }

  find(key: unknown): NodeId {
    return this.keys.find(key);
  }

  keyOf(node: NodeId): RowKey {
    return this.keys.standInOf(node) ?? asKey(this.shape.idOf(this.items[node]));
  }

  /** An id for a row that has none: the next number where ids are numbers, else random text. */
  freeId(): RowKey {
    const first = this.hierarchy.childAt(ROOT, 0);
    if (first === NONE || typeof this.keyOf(first) === 'number') return this.keys.largestNumber + 1;
    return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');
  }

  /** A test for the ids that are in use now, which later additions do not affect. */
  idsSoFar(): (id: unknown) => boolean {
    const nextNode = this.items.length;
    return (id) => this.find(id) !== NONE && this.find(id) < nextNode;
  }

  parentOf(node: NodeId): NodeId {
    return this.hierarchy.parents[node];
  }

  childrenOf(node: NodeId): Int32Array {
    return this.hierarchy.childrenOf(node);
  }

  itemsOf(nodes: ArrayLike<NodeId>): T[] {
    const items = new Array<T>(nodes.length);
    for (let at = 0; at < items.length; at++) items[at] = this.items[nodes[at]];
    return items;
  }

  /** The rows as a new array, in the shape in which they were bound. */
  toData(): T[] {
    return this.itemsOf(this.shape.nesting ? this.childrenOf(ROOT) : this.sequence);
  }

  /** A row with its descendants, in the form that `insertBranches` takes. */
  branchOf(node: NodeId): T[] {
    if (this.shape.nesting) return [this.items[node]];
    return this.itemsOf(this.hierarchy.subtree(node).filter((below) => !this.fillers.has(below)));
  }

  setItem(node: NodeId, item: T): void {
    const oldId = this.shape.idOf(this.items[node]);
    const id = this.shape.idOf(item);
    if (!sameKey(oldId, id)) {
      this.keys.remove(oldId, node);
      this.keys.add(id, node);
    }
    this.items[node] = item;
  }

  /** Adds rows, with the descendants among them, and returns the nodes that are children of `parent`. */
  insertBranches(rows: readonly T[], parent: NodeId, before: NodeId): Int32Array {
    const { items, parents, firstFiller } = finish(this.shape.parse(rows, this.items[parent]));
    const added = new Hierarchy(parents);
    const offset = this.hierarchy.create(items.length - 1) - 1;
    const shifted = (nodes: Int32Array): Int32Array => nodes.map((node) => node + offset);
    for (let node = 1; node < items.length; node++) {
      this.items.push(items[node]);
      this.keys.add(this.shape.idOf(items[node]), node + offset);
      if (node >= firstFiller) this.fillers.add(node + offset);
      if (added.childCount(node)) this.hierarchy.attach(shifted(added.childrenOf(node)), node + offset, NONE);
    }
    const tops = shifted(added.childrenOf(ROOT));
    this.hierarchy.attach(tops, parent, before);
    this.rowCount += items.length - 1;
    this.insertBeforeInSequence(
      new Int32Array(rows.length).map((_, at) => at + 1 + offset),
      before,
    );
    return tops;
  }

  removeBranch(top: NodeId): void {
    const nodes = this.hierarchy.subtree(top);
    this.hierarchy.detach(top);
    for (const node of nodes) {
      this.keys.remove(this.shape.idOf(this.items[node]), node);
      this.fillers.delete(node);
      this.items[node] = undefined as T;
      this.hierarchy.parents[node] = NONE;
    }
    this.rowCount -= nodes.length;
    if (nodes.length === 1) return this.removeFromSequence(top);
    const { sequence, hierarchy } = this;
    let end = 0;
    for (const node of sequence) if (hierarchy.parents[node] !== NONE) sequence[end++] = node;
    this.order = sequence.subarray(0, end);
  }

  reattach(node: NodeId, parent: NodeId, before: NodeId): void {
    this.hierarchy.detach(node);
    this.hierarchy.attach([node], parent, before);
    if (this.fillers.has(node)) return;
    this.removeFromSequence(node);
    this.insertBeforeInSequence([node], before);
  }

  /** Gives a row its index in a flat data array. */
  placeInSequence(node: NodeId, at: number): void {
    if (this.shape.nesting || this.sequence[at] === node) return;
    this.removeFromSequence(node);
    this.insertInSequence([node], at);
  }

  /** Siblings keep their order in a flat array by going in just ahead of the next one. */
  private insertBeforeInSequence(nodes: ArrayLike<NodeId>, before: NodeId): void {
    if (this.shape.nesting) return;
    const at = before === NONE ? -1 : this.sequence.indexOf(before);
    this.insertInSequence(nodes, at < 0 ? this.sequence.length : at);
  }

  private insertInSequence(nodes: ArrayLike<NodeId>, at: number): void {
    const length = this.sequence.length + nodes.length;
    this.order = withCapacity(this.sequence, length).subarray(0, length);
    this.sequence.copyWithin(at + nodes.length, at).set(nodes, at);
  }

  private removeFromSequence(node: NodeId): void {
    const at = this.sequence.indexOf(node);
    if (at >= 0) this.order = this.sequence.copyWithin(at, at + 1).subarray(0, -1);
  }
}
