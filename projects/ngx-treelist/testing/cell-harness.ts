import { ModifierKeys, TestKey } from '@angular/cdk/testing';
import { ActingHarness } from './acting-harness';
import { TreeListEditorHarness } from './editor-harness';
import { focusAndClick } from './gestures';
import { readableText } from './lookup';

/** A cell of a row. `getHarness` finds the controls of your own `tlCell`. */
export class TreeListCellHarness extends ActingHarness {
  static hostSelector = 'tl-row > .tl-cell';

  private readonly editor = this.locatorForOptional(TreeListEditorHarness);

  /** What the cell shows, without its command buttons. While it has a built-in editor, that editor's value. */
  async getText(): Promise<string> {
    const editor = await this.editor();
    if (editor && (await this.locatorForOptional('input, select, textarea')()))
      return String(await editor.getValue());
    // Beside its content, the tree column holds marks such as that of a staged change.
    return readableText(await this.host(), ':scope > :not(.tl-text, tl-rich-cell, tl-cell-editor)');
  }

  /** The place of its column among the visible ones, from 0. */
  async getColumnIndex(): Promise<number> {
    return Number((await (await this.host()).getAttribute('aria-colindex')) ?? 1) - 1;
  }

  /** Clicks it, with Control or Shift if given. */
  async click(modifiers?: ModifierKeys): Promise<void> {
    return this.act(focusAndClick(await this.host(), modifiers));
  }

  /** Whether the cell itself has the focus. */
  async isFocused(): Promise<boolean> {
    return (await this.host()).isFocused();
  }

  /** Presses F2 on it, which opens an editor if the list allows one. */
  async edit(): Promise<void> {
    return this.act((await this.host()).sendKeys(TestKey.F2));
  }

  /** Its editor, or null if it shows none. */
  getEditor(): Promise<TreeListEditorHarness | null> {
    return this.editor();
  }
}
