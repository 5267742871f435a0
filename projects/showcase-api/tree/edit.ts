import type { Transaction } from '../database/database';
import { sql } from '../database/sql';
import { Problem } from '../http/problem';
import type { Change, Conflict, Counts, Key, Row } from './protocol';
import { findRow, idOf, lineage, noSuchRow, TOP } from './rows';

/** Stops one operation. Those after it are still tried, so that the user hears of all conflicts at once. */
export class RowConflict extends Error {
  constructor(
    readonly key: number,
    readonly reason: Conflict['reason'],
  ) {
    super(reason);
  }
}

/** What the operations of one write share. */
export class Edit {
  /** The index of the operation that is being applied. */
  operation = 0;
  readonly changes: Change[] = [];
  readonly ancestors = new Map<number | null, Counts>();
  private readonly tempKeys = new Map<string, number>();
  private readonly versionsAtStart = new Map<number, number>();

  constructor(readonly tx: Transaction) {}

  idOf(key: Key | null): number {
    return key === null ? TOP : (this.tempKeys.get(String(key)) ?? idOf(key));
  }

  nameNewRow(tempKey: Key, id: number): void {
    if (this.tempKeys.has(String(tempKey))) {
      throw new Problem('badRequest', `Two new rows have the tempKey ${tempKey}.`);
    }
    this.tempKeys.set(String(tempKey), id);
  }

  /** A row that must still exist and, if a version is given, must have had it when this write began. */
  async require(id: number, version?: number): Promise<Row> {
    const row = await findRow(this.tx, id);
    if (!row) {
      const deleted = await this.tx.rows(sql`select 1 from deleted_node where id = ${id}`);
      throw deleted.length ? new RowConflict(id, 'deleted') : noSuchRow(id);
    }
    this.checkVersion(id, row.version, version);
    return row;
  }

  checkVersion(id: number, stored: number, expected: number | undefined): void {
    if (!this.versionsAtStart.has(id)) this.versionsAtStart.set(id, stored);
    if (expected !== undefined && expected !== this.versionsAtStart.get(id))
      throw new RowConflict(id, 'changed');
  }

  record(change: Omit<Change, 'operation'>): void {
    this.changes.push({ ...change, operation: this.operation });
  }

  /** Keeps the counts above a row right when it joins (1) or leaves (-1) its parent. */
  async count({ parentKey, descendantCount }: Row, sign: 1 | -1): Promise<void> {
    const parentId = parentKey ?? TOP;
    const updated = await this.tx.rows<Counts>(sql`
      update node set
        child_count = child_count + case when id = ${parentId} then ${sign}::integer else 0 end,
        descendant_count = descendant_count + ${sign * (descendantCount + 1)}
      where id = any(array(select id from ${lineage(parentId)} n))
      returning nullif(id, 0) as key, child_count as "childCount", descendant_count as "descendantCount"`);
    for (const counts of updated) this.ancestors.set(counts.key, counts);
  }
}
