import { normalKey, RowKey, sameKey } from '../data/key-index';
import { NONE } from '../data/nodes';
import type { TreeIndex } from '../data/tree-index';

/** A row's identity: the same object through a temporary id, a new id and a new path. */
export interface RowRef {
  /** The key that the row has now. */
  readonly key: RowKey;
}

export type Rename = readonly [from: RowKey, to: RowKey];

const FORGOTTEN = '\u2063forgotten';

/** Hands out identities, only to the rows that changes name, and keeps their keys up to date. */
export class RowIdentities {
  /** Two identities share a key when a reload brings a new row before its reply says which it is. */
  private readonly refs = new Map<RowKey, { key: RowKey }[]>();
  /** For each renamed row, by its present key: that key, and the one that was last reported. */
  private unreported = new Map<RowKey, Rename>();
  private readonly temporaryKeys = new Set<RowKey>();
  private forgottenCount = 0;

  of(key: RowKey): RowRef;
  of(key: RowKey | null): RowRef | null;
  of(key: RowKey | null): RowRef | null {
    if (key === null) return null;
    if (!this.allOf(key).length) this.refs.set(normalKey(key), [{ key }]);
    return this.allOf(key)[0];
  }

  allOf(key: RowKey): readonly RowRef[] {
    return this.refs.get(normalKey(key)) ?? [];
  }

  /** A row with a key that no server gives: -1, -2 where ids are numbers, else `new-1`. */
  createTemporary(index: TreeIndex<unknown>): RowRef {
    const isNumeric = typeof index.freeId() === 'number';
    for (let count = this.temporaryKeys.size + 1; ; count++) {
      const key = isNumeric ? -count : `new-${count}`;
      if (index.find(key) === NONE && !this.isTemporary(key)) return this.markTemporary(key);
    }
  }

  markTemporary(key: RowKey): RowRef {
    this.temporaryKeys.add(normalKey(key));
    return this.of(key);
  }

  isTemporary(key: RowKey): boolean {
    return this.temporaryKeys.has(normalKey(key));
  }

  /** All at once, since one row may take the key that another gives up. */
  rename(renames: readonly Rename[]): void {
    const moving = renames
      .filter(([from, to]) => !sameKey(from, to))
      .map(([from, to]) => ({
        from,
        to,
        refs: this.allOf(from),
        reported: this.unreported.get(normalKey(from)),
      }));
    for (const { from } of moving) {
      this.refs.delete(normalKey(from));
      this.unreported.delete(normalKey(from));
    }
    for (const { from, to, refs, reported } of moving) {
      for (const ref of refs) this.put(ref, to);
      this.unreported.set(normalKey(to), [reported?.[0] ?? from, to]);
    }
  }

  /** For a deleted row that is about to come back. Another row may have had its key in the meantime. */
  assign(row: RowRef, key: RowKey): void {
    this.refs.set(
      normalKey(row.key),
      this.allOf(row.key).filter((other) => other !== row),
    );
    this.put(row, key);
  }

  /** Renames a row to an unused key, so that later changes to it cannot reach another row with its old key. */
  renameToUnusedKey(key: RowKey): Rename {
    return [key, `${FORGOTTEN}${++this.forgottenCount}`];
  }

  /** The net renames since the last call, by old key. A forgotten row has null. */
  takeRenames(): Map<RowKey, RowKey | null> {
    const renames = [...this.unreported.values()].filter(([from, to]) => !sameKey(from, to));
    this.unreported = new Map();
    return new Map(
      renames.map(([from, to]) => [normalKey(from), String(to).startsWith(FORGOTTEN) ? null : to]),
    );
  }

  private put(ref: { key: RowKey }, key: RowKey): void {
    ref.key = key;
    this.refs.set(normalKey(key), [ref, ...this.allOf(key)]);
  }
}
