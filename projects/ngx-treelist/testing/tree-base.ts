import {
  BaseHarnessFilters,
  ComponentHarnessConstructor,
  HarnessPredicate,
  parallel,
  TestKey,
} from '@angular/cdk/testing';
import { ActingHarness } from './acting-harness';
import { TreeListCommandHarness } from './command-harness';
import { TreeListDialogHarness } from './dialog-harness';
import { TreeListEditorHarness } from './editor-harness';
import { findNamed, hasState, readableText } from './lookup';
import { DRAWN_ROW, RowHarnessBase } from './row-base';
import { TreeListToolbarHarness } from './toolbar-harness';

/** Criteria for lists and tree views. */
export interface TreeListHarnessFilters extends BaseHarnessFilters {
  /** The accessible name, from `aria-label` or `aria-labelledby`. */
  label?: string | RegExp;
}

/** What the harnesses of a list and of a tree view have in common. */
export abstract class TreeHarnessBase<R extends RowHarnessBase> extends ActingHarness {
  /** Finds those that meet the criteria. */
  static with<H extends TreeHarnessBase<RowHarnessBase>>(
    this: ComponentHarnessConstructor<H>,
    filters: TreeListHarnessFilters = {},
  ): HarnessPredicate<H> {
    return new HarnessPredicate(this, filters).addOption('label', filters.label, (tree, label) =>
      HarnessPredicate.stringMatches(tree.getLabel(), label),
    );
  }

  protected abstract readonly drawnRows: () => Promise<R[]>;
  private readonly grid = this.locatorFor('.tl-scroller');
  private readonly page = this.documentRootLocatorFactory();
  private readonly popup = this.page.locatorForOptional('tl-editor-dialog');

  /** The accessible name. */
  async getLabel(): Promise<string> {
    const grid = await this.grid();
    const ids = (await grid.getAttribute('aria-labelledby'))?.split(' ').filter(Boolean) ?? [];
    if (!ids.length) return (await grid.getAttribute('aria-label')) ?? '';
    const labels = await parallel(() => ids.map((id) => this.page.locatorForOptional(`[id="${id}"]`)()));
    return (await parallel(() => labels.map((label) => label?.text() ?? ''))).join(' ').trim();
  }

  /** The names of the drawn rows, each indented by two spaces a level. */
  async getOutline(): Promise<string[]> {
    const rows = await this.drawnRows();
    return parallel(() => rows.map(async (row) => '  '.repeat(await row.getLevel()) + (await row.getName())));
  }

  /** Whether it is marked as loading. */
  async isLoading(): Promise<boolean> {
    return hasState(await this.grid(), 'aria-busy');
  }

  /** What stands in for the rows when there are none, or null. */
  async getEmptyText(): Promise<string | null> {
    const status = await this.locatorForOptional('.tl-status')();
    return status && readableText(status);
  }

  /** The message that shows, such as the reason for a cancelled save, or null. */
  async getNotice(): Promise<string | null> {
    // eslint-disable-next-line local/floor-css -- a harness runs in the developer's browser
    const inPopup = await this.page.locatorForOptional('tl-editor-dialog [role="alert"]:not(:has(li))')();
    const notice =
      inPopup ??
      (await this.locatorForOptional('tl-notice-bar [role="alert"]', 'tl-load-error [role="alert"]')());
    return notice && notice.text();
  }

  /** For each listed change that was not saved: its row, what was typed and why it failed. */
  async getFailures(): Promise<string[]> {
    const parts = await this.locatorForAll('.tl-failure-text > *')();
    const texts = await parallel(() => parts.map((part) => part.text()));
    return texts.flatMap((text, at) => (at % 2 ? [] : `${text}: ${texts[at + 1]}`));
  }

  /** Its toolbar. */
  getToolbar(): Promise<TreeListToolbarHarness> {
    return this.locatorFor(TreeListToolbarHarness)();
  }

  /** The dialog that is on top. */
  async getDialog(): Promise<TreeListDialogHarness> {
    const dialog = (await this.page.locatorForAll(TreeListDialogHarness)()).at(-1);
    if (!dialog) throw new Error('No dialog is open.');
    return dialog;
  }

  /** Whether an edit is open, in the rows or in the popup. */
  async isEditing(): Promise<boolean> {
    return !!((await this.popup()) ?? (await this.locatorForOptional('tl-row.tl-edited')()));
  }

  /** The editors of the open edit. */
  async getEditors(): Promise<TreeListEditorHarness[]> {
    const within = (ancestor: string): HarnessPredicate<TreeListEditorHarness> =>
      new HarnessPredicate(TreeListEditorHarness, { ancestor });
    return (await this.popup())
      ? this.page.locatorForAll(within('tl-editor-dialog'))()
      : this.locatorForAll(within('.tl-editing'))();
  }

  /** The open edit's editor that has this label. */
  async getEditor(label: string | RegExp): Promise<TreeListEditorHarness> {
    return findNamed('editor', label, await this.getEditors(), (editor) => editor.getLabel());
  }

  /** Sets the open edit's editors, by their labels. */
  async fill(values: Readonly<Record<string, string | boolean>>): Promise<void> {
    for (const [label, value] of Object.entries(values)) await (await this.getEditor(label)).setValue(value);
  }

  /** Presses Enter in the open edit. It stays open if it is invalid or refused. */
  save(): Promise<void> {
    return this.pressInEdit(TestKey.ENTER);
  }

  /** Presses Escape in the open edit. */
  cancel(): Promise<void> {
    return this.pressInEdit(TestKey.ESCAPE);
  }

  /** Clicks the button that saves the staged changes of batch mode. */
  async saveBatch(): Promise<void> {
    return (await this.getHarness(TreeListCommandHarness.with({ command: 'saveBatch' }))).click();
  }

  /** Clicks the button that discards them. */
  async discardBatch(): Promise<void> {
    return (await this.getHarness(TreeListCommandHarness.with({ command: 'discardBatch' }))).click();
  }

  protected async findDrawn(kind: string, name: string | RegExp): Promise<R> {
    return findNamed(`drawn ${kind}`, name, await this.drawnRows(), (row) => row.getName());
  }

  /** Pages down from the top by keyboard, since a harness cannot set a scroll position. */
  protected async scrollTo(kind: string, name: string | RegExp): Promise<R> {
    const focusedRow = this.locatorFor('tl-row[tabindex="0"]');
    const first = await this.locatorForOptional(DRAWN_ROW)();
    await first?.sendKeys(TestKey.HOME);
    let last: string | null | undefined;
    while (first) {
      const row = await this.findDrawn(kind, name).catch(() => null);
      if (row) return row;
      const focused = await focusedRow();
      const index = await focused.getAttribute('data-index');
      if (index === last) break;
      last = index;
      await focused.sendKeys(TestKey.PAGE_DOWN);
    }
    throw new Error(`Found no ${kind} "${name}" from the top to the bottom. Is its parent open?`);
  }

  private async pressInEdit(key: TestKey): Promise<void> {
    // Sent to what holds the control, so that it means the same whichever control has the focus.
    const target = (await this.popup()) ?? (await this.locatorForOptional('tl-cell-editor')());
    if (!target) throw new Error('No edit is open.');
    await this.act(target.sendKeys(key));
  }
}
