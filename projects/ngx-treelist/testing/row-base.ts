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

/** Criteria for rows and nodes. */
export interface TreeListRowHarnessFilters extends BaseHarnessFilters {
  /** The text in the column that holds the hierarchy. */
  name?: string | RegExp;
  /** 0 for the top level. */
  level?: number;
  expanded?: boolean;
  selected?: boolean;
}

/** A focused or edited row stays in the DOM when it scrolls away, but is not among those that show. */
export const DRAWN_ROW = 'tl-row:not(.tl-parked)';

/** What a list's rows and a tree view's nodes have in common. */
export abstract class RowHarnessBase extends CommandContainer {
  /** Finds those that meet the criteria. */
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

  /** The text in the column that holds the hierarchy. */
  async getName(): Promise<string> {
    return (await (await this.treeCell())?.getText()) ?? '';
  }

  /** 0 for the top level. */
  async getLevel(): Promise<number> {
    return Number(await (await this.host()).getAttribute('aria-level')) - 1;
  }

  /** Whether it has an expander. */
  async isExpandable(): Promise<boolean> {
    return (await (await this.host()).getAttribute('aria-expanded')) !== null;
  }

  /** Whether it is open. */
  async isExpanded(): Promise<boolean> {
    return hasState(await this.host(), 'aria-expanded');
  }

  /** Clicks its expander, unless it is open. */
  expand(): Promise<void> {
    return this.setExpanded(true);
  }

  /** Clicks its expander, unless it is closed. */
  collapse(): Promise<void> {
    return this.setExpanded(false);
  }

  /** Whether it is in the selection. */
  async isSelected(): Promise<boolean> {
    return hasState(await this.host(), 'aria-selected');
  }

  /** Adds it to the selection, by keyboard. */
  select(): Promise<void> {
    return this.setSelected(true);
  }

  /** Takes it out of the selection, by keyboard. */
  deselect(): Promise<void> {
    return this.setSelected(false);
  }

  /** Whether it is being saved, or its children are loading. */
  async isBusy(): Promise<boolean> {
    return hasState(await this.host(), 'aria-busy');
  }

  /** Whether it is marked as disabled. */
  async isDisabled(): Promise<boolean> {
    return hasState(await this.host(), 'aria-disabled');
  }

  /** Whether the focus is on it or in it. */
  async isFocused(): Promise<boolean> {
    const parts = [await this.host(), ...(await this.locatorForAll('[tabindex], input, select, textarea')())];
    return (await parallel(() => parts.map((part) => part.isFocused()))).includes(true);
  }

  /** Clicks it, with Control or Shift if given. */
  async click(modifiers?: ModifierKeys): Promise<void> {
    return this.act(focusAndClick(await this.host(), modifiers));
  }

  /** Presses F2 on it, which opens an editor if one is allowed. */
  async edit(): Promise<void> {
    return this.act((await this.host()).sendKeys(TestKey.F2));
  }

  /** Right-clicks it, and chooses the item with this label from its `contextMenu`. */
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
