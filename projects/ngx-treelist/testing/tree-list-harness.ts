import { HarnessPredicate, parallel, TestKey } from '@angular/cdk/testing';
import { TreeListCellHarness } from './cell-harness';
import { enterText, focusAndClick } from './gestures';
import { TreeListHeaderHarness } from './header-harness';
import { findNamed } from './lookup';
import type { TreeListRowHarnessFilters } from './row-base';
import { TreeListRowHarness } from './row-harness';
import { TreeHarnessBase } from './tree-base';

const PAGER_STEPS = ['first', 'previous', 'next', 'last'];

/**
 * A harness for a `tl-tree-list`. Like a user, it sees only the rows that are rendered.
 *
 * @example
 * ```ts
 * const list = await TestbedHarnessEnvironment.loader(fixture).getHarness(TreeListHarness);
 * await (await list.getRow('Wheel')).expand();
 * expect(await list.getRowNames()).toEqual(['Wheel', 'Spoke']);
 * ```
 */
export class TreeListHarness extends TreeHarnessBase<TreeListRowHarness> {
  static hostSelector = 'tl-tree-list';

  protected readonly drawnRows = this.locatorForAll(TreeListRowHarness);
  private readonly headers = this.locatorForAll(TreeListHeaderHarness);

  /** Gets the rendered rows that meet the criteria. */
  getRows(filters?: TreeListRowHarnessFilters): Promise<TreeListRowHarness[]> {
    return this.locatorForAll(TreeListRowHarness.with(filters))();
  }

  /** Gets the first rendered row that has this text in the tree column. */
  getRow(name: string | RegExp): Promise<TreeListRowHarness> {
    return this.findDrawn('row', name);
  }

  /**
   * Pages down from the top until a row with this name is rendered, and gets it. This moves the focus, and opens no
   * rows.
   */
  scrollToRow(name: string | RegExp): Promise<TreeListRowHarness> {
    return this.scrollTo('row', name);
  }

  /** Gets the names of the rendered rows that meet the criteria. */
  async getRowNames(filters?: TreeListRowHarnessFilters): Promise<string[]> {
    const rows = await this.getRows(filters);
    return parallel(() => rows.map((row) => row.getName()));
  }

  /** Gets the number of rows on all pages, rendered or not, without those under closed parents. */
  async getRowCount(): Promise<number> {
    const count = await (await this.locatorFor('[aria-rowcount]')()).getAttribute('aria-rowcount');
    return Number(count) - (await this.locatorForAll(':is(.tl-head, .tl-foot) [aria-rowindex]')()).length;
  }

  /** Gets the titles of the rendered columns. */
  async getColumnTitles(): Promise<string[]> {
    const headers = await this.headers();
    return parallel(() => headers.map((header) => header.getTitle()));
  }

  /** Gets the header with this title. */
  async getHeader(title: string | RegExp): Promise<TreeListHeaderHarness> {
    return findNamed('drawn column', title, await this.headers(), (header) => header.getTitle());
  }

  /** Gets a cell by its row's name and its column's title. */
  async getCell(name: string | RegExp, title: string | RegExp): Promise<TreeListCellHarness> {
    return (await this.getRow(name)).getHarness(await this.cellsOf(title));
  }

  /** Gets the text of each rendered cell, row by row. */
  async getCellTexts(): Promise<string[][]> {
    const rows = await this.getRows();
    return parallel(() => rows.map((row) => row.getCellTexts()));
  }

  /** Gets one column's text in each rendered row. */
  async getColumnTexts(title: string | RegExp): Promise<string[]> {
    const [rows, cells] = [await this.getRows(), await this.cellsOf(title)];
    return parallel(() => rows.map(async (row) => (await row.getHarness(cells)).getText()));
  }

  /** Gets a column's total from the footer. */
  async getTotal(title: string | RegExp): Promise<string> {
    const total = await this.locatorForOptional(`.tl-footer-row > ${await this.columnOf(title)} .tl-text`)();
    if (!total) throw new Error(`The column "${title}" has no total.`);
    return total.text();
  }

  /** Enters text, or chooses an option, in a column's field of the filter row. Empty text clears the filter. */
  async filterBy(title: string | RegExp, text: string): Promise<void> {
    const operand = `.tl-filter-row > ${await this.columnOf(title)} tl-operand-field`;
    const field = await this.locatorForOptional(`${operand} :is(input, select)`)();
    if (!field) throw new Error(`The column "${title}" has no field in a filter row.`);
    const options = await this.locatorForAll(`${operand} option`)();
    if (options.length && !text) return this.act(field.selectOptions(0));
    await this.act(enterText(field, options, text));
    if (!options.length) await this.act(field.sendKeys(TestKey.ENTER));
  }

  /** Gets the pager's text, such as "Page 1 of 3". */
  async getPageText(): Promise<string> {
    return (await this.locatorFor('.tl-pager [role="status"]')()).text();
  }

  /** Clicks one of the pager's buttons. */
  async turnPage(to: 'first' | 'previous' | 'next' | 'last'): Promise<void> {
    const button = (await this.locatorForAll('.tl-pager-steps button')())[PAGER_STEPS.indexOf(to)];
    if (!button) throw new Error(`The list has no button for the ${to} page.`);
    await this.act(focusAndClick(button));
  }

  private async cellsOf(title: string | RegExp): Promise<HarnessPredicate<TreeListCellHarness>> {
    return new HarnessPredicate(TreeListCellHarness, { selector: await this.columnOf(title) });
  }

  private async columnOf(title: string | RegExp): Promise<string> {
    return `[aria-colindex="${(await (await this.getHeader(title)).getColumnIndex()) + 1}"]`;
  }
}
