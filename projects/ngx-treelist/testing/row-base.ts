import {
  BaseHarnessFilters,
  ComponentHarnessConstructor,
  HarnessPredicate,
  ModifierKeys,
  parallel,
  TestElement,
  TestKey,
} from '@angular/cdk/testing';
import { TreeListCellHarness } from './cell-harness';
import { CommandContainer } from './command-container';
import { focusAndClick } from './gestures';
import { accessibleName, findNamed, hasState } from './lookup';

/** Criteria for finding rows and nodes. */
export interface TreeListRowHarnessFilters extends BaseHarnessFilters {
  /** The row's text in the tree column. */
  name?: string | RegExp;
  /** The row's depth, which is 0 at the top level. */
  level?: number;
  /** Whether the row is open. */
  expanded?: boolean;
  /** Whether the row is selected. */
  selected?: boolean;
}

/** A focused or edited row stays in the DOM when it scrolls away, but is not among those that show. */
export const DRAWN_ROW = 'tl-row:not(.tl-parked)';

/** The base class of the harnesses for a list's rows and a tree view's nodes. */
export abstract class RowHarnessBase extends CommandContainer {
  /** Returns a predicate for the rows that meet the criteria. */
  static with<R extends RowHarnessBase>(
    this: ComponentHarnessConstructor<R>,
    filters: TreeListRowHarnessFilters = {},
  ): HarnessPredicate<R> {
    return new HarnessPredicate(this, filters)
      .addOption('name', filters.name, (row, name) => HarnessPredicate.stringMatches(row.getName(), name))
      .addOption('level', filters.level, async (row, level) => (await row.getLevel()) === level)
      .addOption('expanded', filters.expanded, async (row, is) => (await row.isExpanded()) === is)
      .addOption('selected', filters.selected, async (row, is) => (await row.isSelected()) === is);
  }

  private readonly treeCell = this.locatorForOptional(
    // eslint-disable-next-line local/floor-css -- a harness runs in the developer's browser
    new HarnessPredicate(TreeListCellHarness, { selector: ':has(> .tl-toggle)' }),
  );

  /** Gets the row's text in the tree column. */
  async getName(): Promise<string> {
    return (await (await this.treeCell())?.getText()) ?? '';
  }

  /** Gets the row's depth, which is 0 at the top level. */
  async getLevel(): Promise<number> {
    return Number(await (await this.host()).getAttribute('aria-level')) - 1;
  }

  /** Whether the row has an expander. */
  async isExpandable(): Promise<boolean> {
    return (await (await this.host()).getAttribute('aria-expanded')) !== null;
  }

  /** Whether the row is open. */
  async isExpanded(): Promise<boolean> {
    return hasState(await this.host(), 'aria-expanded');
  }

  /** Clicks the expander, unless the row is already open. */
  expand(): Promise<void> {
    return this.setExpanded(true);
  }

  /** Clicks the expander, unless the row is already closed. */
  collapse(): Promise<void> {
    return this.setExpanded(false);
  }

  /** Whether the row is selected. */
  async isSelected(): Promise<boolean> {
    return hasState(await this.host(), 'aria-selected');
  }

  /** Adds the row to the selection, by keyboard. */
  select(): Promise<void> {
    return this.setSelected(true);
  }

  /** Removes the row from the selection, by keyboard. */
  deselect(): Promise<void> {
    return this.setSelected(false);
  }

  /** Whether the row is being saved, or its children are loading. */
  async isBusy(): Promise<boolean> {
    return hasState(await this.host(), 'aria-busy');
  }

  /** Whether the row is marked as disabled. */
  async isDisabled(): Promise<boolean> {
    return hasState(await this.host(), 'aria-disabled');
  }

  /** Whether the focus is on the row or inside it. */
  async isFocused(): Promise<boolean> {
    const parts = [await this.host(), ...(await this.locatorForAll('[tabindex], input, select, textarea')())];
    return (await parallel(() => parts.map((part) => part.isFocused()))).includes(true);
  }

  /** Clicks the row, with any modifier keys that you give. */
  async click(modifiers?: ModifierKeys): Promise<void> {
    return this.act(focusAndClick(await this.host(), modifiers));
  }

  /** Presses F2 on the row, which opens an editor if the list allows one. */
  async edit(): Promise<void> {
    return this.act((await this.host()).sendKeys(TestKey.F2));
  }

  /** Right-clicks the row, and chooses the item with this label from its context menu. */
  async chooseFromMenu(label: string | RegExp): Promise<void> {
    await this.act((await this.host()).rightClick(0, 0));
    const items = await this.documentRootLocatorFactory().locatorForAll('.tl-menu [role="menuitem"]')();
    return this.act((await findNamed<TestElement>('menu item', label, items, accessibleName)).click());
  }

  private async setExpanded(isExpanded: boolean): Promise<void> {
    if (!(await this.isExpandable())) throw new Error(`"${await this.getName()}" has no expander.`);
    if ((await this.isExpanded()) !== isExpanded)
      await this.act((await this.locatorFor('.tl-toggle')()).click());
  }

  private async setSelected(isSelected: boolean): Promise<void> {
    // Unlike a click, this key means the same with and without checkboxes, and leaves the other rows alone.
    if ((await this.isSelected()) !== isSelected)
      await this.act((await this.host()).sendKeys({ control: true }, ' '));
  }
}
