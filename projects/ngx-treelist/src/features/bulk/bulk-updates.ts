import { inject, Injectable } from '@angular/core';
import type { RowRef } from 'ngx-treelist/core';
import type { TreeListColumn } from '../../model/column';
import { Rows } from '../../model/rows';
import { CellWrites, TreeListRefusedCell } from '../ranges/cell-writes';
import { WriteReport } from '../ranges/write-report';

/** The result of editing the selected rows. */
export interface TreeListBulkResult {
  /** How many cells have a new value. */
  readonly changed: number;
  /** The cells that kept their values, and why. */
  readonly refused: readonly TreeListRefusedCell[];
}

export type BulkValues<T> = ReadonlyMap<TreeListColumn<T>, unknown>;

/** Gives many rows the same values as one step. Each row is validated by itself. */
@Injectable()
export class BulkUpdates<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly writes = inject<CellWrites<T>>(CellWrites);
  private readonly report = inject<WriteReport<T>>(WriteReport);

  /** `problems` is what the user was told of refused cells. */
  async update(
    targets: readonly RowRef[],
    values: BulkValues<T>,
  ): Promise<{ result: TreeListBulkResult; problems?: string }> {
    const cells = [...values].map(([column, value]) => ({ column, value }));
    const rows = targets.flatMap((row) => {
      const item = this.rows.itemOf(row.key);
      return item ? { row, item, cells } : [];
    });
    const result = await this.writes.write(rows, 'bulk');
    return { result, problems: this.report.show(result) };
  }
}
