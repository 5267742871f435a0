import { parallel } from '@angular/cdk/testing';
import { TreeListCellHarness } from './cell-harness';
import { DRAWN_ROW, RowHarnessBase } from './row-base';

/** A harness for a row of a list. The list reuses row elements, so get the harness again after the rows change. */
export class TreeListRowHarness extends RowHarnessBase {
  static hostSelector = `${DRAWN_ROW}[role="row"]`;

  /** Gets the row's rendered cells. */
  getCells(): Promise<TreeListCellHarness[]> {
    return this.locatorForAll(TreeListCellHarness)();
  }

  /** Gets the text of each rendered cell. */
  async getCellTexts(): Promise<string[]> {
    const cells = await this.getCells();
    return parallel(() => cells.map((cell) => cell.getText()));
  }
}
