import { parallel } from '@angular/cdk/testing';
import { TreeListCellHarness } from './cell-harness';
import { DRAWN_ROW, RowHarnessBase } from './row-base';

/** A row of a list. Its element passes to another row when the rows change, so get it anew after each change. */
export class TreeListRowHarness extends RowHarnessBase {
  static hostSelector = `${DRAWN_ROW}[role="row"]`;

  /** Its drawn cells. */
  getCells(): Promise<TreeListCellHarness[]> {
    return this.locatorForAll(TreeListCellHarness)();
  }

  /** The text of each drawn cell. */
  async getCellTexts(): Promise<string[]> {
    const cells = await this.getCells();
    return parallel(() => cells.map((cell) => cell.getText()));
  }
}
