type Fields = Record<string, unknown>;

/** Reads a value from a row. One that reads a plain property says which, so that a hot loop can spare the call. */
export interface Reader<T> {
  (row: T): unknown;
  readonly property?: { readonly field: string; readonly lane: number };
}

const LANES = 12;
const lanes = new Map<string, number>();

/**
 * An engine makes `row[field]` fast for the one name that it has seen at that place in the code, and slow once it
 * has seen several. So the cases are alike on purpose: each field keeps to its own, for as long as there are enough.
 * Side by side with plain readers, this takes a third off the time that a search spends on text.
 */
export function readInLane(row: Fields, field: string, lane: number): unknown {
  // prettier-ignore
  switch (lane) {
    case 0: return row[field];
    case 1: return row[field];
    case 2: return row[field];
    case 3: return row[field];
    case 4: return row[field];
    case 5: return row[field];
    case 6: return row[field];
    case 7: return row[field];
    case 8: return row[field];
    case 9: return row[field];
    case 10: return row[field];
    default: return row[field];
  }
}

/** Reads one property of many rows at about the speed of code that names it. */
export function propertyReader(field: string): Reader<unknown> {
  const lane = lanes.get(field) ?? lanes.size;
  if (lane < LANES) lanes.set(field, lane);
  const read = (row: unknown): unknown => (row == null ? undefined : readInLane(row as Fields, field, lane));
  return Object.assign(read, { property: { field, lane } });
}
