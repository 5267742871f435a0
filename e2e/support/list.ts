import type { Locator, Page } from '@playwright/test';

/** Locators for one list: the first on the page, or the one with that accessible name. */
export class List {
  readonly grid: Locator;
  /** The body rows that are in the DOM. */
  readonly rows: Locator;

  constructor(
    private readonly page: Page,
    name?: string,
  ) {
    this.grid = page.getByRole('treegrid', { name }).or(page.getByRole('tree', { name })).first();
    this.rows = this.grid.locator('tl-body tl-row');
  }

  /** The first row with a cell of exactly this text. */
  row(text: string): Locator {
    return this.rows.filter({ has: this.page.getByText(text, { exact: true }) }).first();
  }

  header(title: string): Locator {
    return this.grid.getByRole('columnheader').filter({ has: this.page.getByText(title, { exact: true }) });
  }

  async cell(row: Locator, title: string): Promise<Locator> {
    return row.locator(`[aria-colindex="${await this.header(title).getAttribute('aria-colindex')}"]`);
  }

  toggle(text: string): Promise<void> {
    return this.row(text).locator('.tl-toggle').click();
  }

  scrollToEnd(): Promise<void> {
    return this.grid.evaluate((grid) => grid.scrollTo({ top: grid.scrollHeight }));
  }
}
