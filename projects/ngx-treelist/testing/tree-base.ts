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

/** Criteria for finding lists and tree views. */
export interface TreeListHarnessFilters extends BaseHarnessFilters {
  /** The accessible name, from `aria-label` or `aria-labelledby`. */
  label?: string | RegExp;
}

/** The base class of the harnesses for a list and a tree view. */
export abstract class TreeHarnessBase<R extends RowHarnessBase> extends ActingHarness {
  /** Returns a predicate for the lists or tree views that meet the criteria. */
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

  /** Gets the accessible name. */
  async getLabel(): Promise<string> {
    const grid = await this.grid();
    const ids = (await grid.getAttribute('aria-labelledby'))?.split(' ').filter(Boolean) ?? [];
    if (!ids.length) return (await grid.getAttribute('aria-label')) ?? '';
    const labels = await parallel(() => ids.map((id) => this.page.locatorForOptional(`[id="${id}"]`)()));
    return (await parallel(() => labels.map((label) => label?.text() ?? ''))).join(' ').trim();
  }

  /** Gets the names of the rendered rows, each indented by two spaces for each level. */
  async getOutline(): Promise<string[]> {
    const rows = await this.drawnRows();
    return parallel(() => rows.map(async (row) => '  '.repeat(await row.getLevel()) + (await row.getName())));
  }

  /** Whether the list is marked as loading. */
  async isLoading(): Promise<boolean> {
    return hasState(await this.grid(), 'aria-busy');
  }

  /** Gets the text that shows in place of the rows when there are none, or else null. */
  async getEmptyText(): Promise<string | null> {
    const status = await this.locatorForOptional('.tl-status')();
    return status && readableText(status);
  }

  /** Gets the notice that is showing, such as the reason for a cancelled save, or null if there is none. */
  async getNotice(): Promise<string | null> {
    // eslint-disable-next-line local/floor-css -- a harness runs in the developer's browser
    const inPopup = await this.page.locatorForOptional('tl-editor-dialog [role="alert"]:not(:has(li))')();
    const notice =
      inPopup ??
      (await this.locatorForOptional('tl-notice-bar [role="alert"]', 'tl-load-error [role="alert"]')());
    return notice && notice.text();
  }

  /** Gets a text for each listed failure, with its row, what was typed and why it failed. */
  async getFailures(): Promise<string[]> {
    const parts = await this.locatorForAll('.tl-failure-text > *')();
    const texts = await parallel(() => parts.map((part) => part.text()));
    return texts.flatMap((text, at) => (at % 2 ? [] : `${text}: ${texts[at + 1]}`));
  }

  /** Gets the toolbar. */
  getToolbar(): Promise<TreeListToolbarHarness> {
    return this.locatorFor(TreeListToolbarHarness)();
  }

  /** Gets the topmost dialog. Rejects if none is open. */
  async getDialog(): Promise<TreeListDialogHarness> {
    const dialog = (await this.page.locatorForAll(TreeListDialogHarness)()).at(-1);
    if (!dialog) throw new Error('No dialog is open.');
    return dialog;
  }

  /** Whether an edit is open, in the rows or in the popup. */
  async isEditing(): Promise<boolean> {
    return !!((await this.popup()) ?? (await this.locatorForOptional('tl-row.tl-edited')()));
  }

  /** Gets the editors of the open edit. */
  async getEditors(): Promise<TreeListEditorHarness[]> {
    const within = (ancestor: string): HarnessPredicate<TreeListEditorHarness> =>
      new HarnessPredicate(TreeListEditorHarness, { ancestor });
    return (await this.popup())
      ? this.page.locatorForAll(within('tl-editor-dialog'))()
      : this.locatorForAll(within('.tl-editing'))();
  }

  /** Gets the open edit's editor that has this label. */
  async getEditor(label: string | RegExp): Promise<TreeListEditorHarness> {
    return findNamed('editor', label, await this.getEditors(), (editor) => editor.getLabel());
  }

  /** Sets the values of the open edit's editors, by their labels. */
  async fill(values: Readonly<Record<string, string | boolean>>): Promise<void> {
    for (const [label, value] of Object.entries(values)) await (await this.getEditor(label)).setValue(value);
  }

  /** Presses Enter in the open edit. The edit stays open if it is invalid or refused. */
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

  /** Clicks the button that discards the staged changes of batch mode. */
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
