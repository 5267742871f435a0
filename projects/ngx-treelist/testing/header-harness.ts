import { ActingHarness } from './acting-harness';
import { focusAndClick } from './gestures';
import { accessibleName } from './lookup';

/** A column's header. */
export class TreeListHeaderHarness extends ActingHarness {
  static hostSelector = '.tl-header-row > [role="columnheader"]';

  /** The column's title, or the text of its `tlHeader`. */
  async getTitle(): Promise<string> {
    return accessibleName(await this.host());
  }

  /** Its place among the visible columns, from 0. */
  async getColumnIndex(): Promise<number> {
    return Number(await (await this.host()).getAttribute('aria-colindex')) - 1;
  }

  /** The direction that the header announces, or null. */
  async getSortDirection(): Promise<'asc' | 'desc' | null> {
    const sort = await (await this.host()).getAttribute('aria-sort');
    return sort === 'ascending' ? 'asc' : sort === 'descending' ? 'desc' : null;
  }

  /** Clicks it, which takes the sort one step on. With `add`, the other sorted columns stay. */
  async sort({ add = false }: { add?: boolean } = {}): Promise<void> {
    return this.act(focusAndClick(await this.host(), { shift: add }));
  }
}
