/** A row's place in the model's typed arrays. It is valid until the data is indexed again; keys last. */
export type NodeId = number;

/** The unseen parent of the top-level rows. */
export const ROOT: NodeId = 0;
export const NONE: NodeId = -1;

/** A zeroed array with spare capacity. Without it, the first new row in a long list would copy every array. */
export function intsWithCapacity(length: number): Int32Array {
  return new Int32Array(length + (length >> 6) + 16).subarray(0, length);
}

/** The array itself if it has `length` entries, else a longer view of its buffer, else a longer copy. */
export function withCapacity<A extends Int32Array | Uint8Array>(array: A, length: number): A {
  if (array.length >= length) return array;
  const Kind = array.constructor as new (source: number | ArrayBufferLike) => A;
  if (array.buffer.byteLength >= length * array.BYTES_PER_ELEMENT) return new Kind(array.buffer);
  const longer = new Kind(length + (length >> 3) + 16);
  longer.set(array);
  return longer;
}

export function spliced<A extends Int32Array | Uint8Array>(
  nodes: A,
  at: number,
  removed: number,
  added: ArrayLike<number> = [],
): A {
  const result = new (nodes.constructor as new (length: number) => A)(nodes.length - removed + added.length);
  result.set(nodes.subarray(0, at));
  result.set(added, at);
  result.set(nodes.subarray(at + removed), at + added.length);
  return result;
}
