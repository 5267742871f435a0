/** A row's place in the model's typed arrays. It is valid until the data is indexed again; keys last. */
export type NodeId = number;

/** The unseen parent of the top-level rows. */
export const ROOT: NodeId = 0;
export const NONE: NodeId = -1;

/** The array itself if it has room for `length` entries, else a longer copy. */
export function withRoom<A extends Int32Array | Uint8Array>(array: A, length: number): A {
  if (array.length >= length) return array;
  const longer = new (array.constructor as new (length: number) => A)(length + (length >> 3) + 16);
  longer.set(array);
  return longer;
}

export function spliced(
  nodes: Int32Array,
  at: number,
  removed: number,
  added: ArrayLike<number> = [],
): Int32Array {
  const result = new Int32Array(nodes.length - removed + added.length);
  result.set(nodes.subarray(0, at));
  result.set(added, at);
  result.set(nodes.subarray(at + removed), at + added.length);
  return result;
}
