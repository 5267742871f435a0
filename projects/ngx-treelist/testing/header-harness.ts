import { ActingHarness } from './acting-harness';
import { focusAndClick } from './gestures';
import { accessibleName } from './lookup';

/** A harness for a column's header. */
export class TreeListHeaderHarness extends ActingHarness {
  static hostSelector = '.tl-header-row > [role="columnheader"]';

  /** Gets the column's title, or the text of its `tlHeader`. */
  async getTitle(): Promise<string> {
    return accessibleName(await this.host());
  }

  /** Gets the column's index among the visible columns, from 0. */
  async getColumnIndex(): Promise<number> {
    return Number(await (await this.host()).getAttribute('aria-colindex')) - 1;
  }

  /** Gets the sort direction from the header's `aria-sort`, or null if it has none. */
  async getSortDirection(): Promise<'asc' | 'desc' | null> {
    const sort = await (await this.host()).getAttribute('aria-sort');
    return sort === 'ascending' ? 'asc' : sort === 'descending' ? 'desc' : null;
  }

  /** Clicks the header, which goes to the next sort direction. With `add`, the other sorted columns stay. */
  async sort({ add = false }: { add?: boolean } = {}): Promise<void> {
    return this.act(focusAndClick(await this.host(), { shift: add }));
  }
}
