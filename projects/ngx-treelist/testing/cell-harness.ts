import { ModifierKeys, TestKey } from '@angular/cdk/testing';
import { ActingHarness } from './acting-harness';
import { TreeListEditorHarness } from './editor-harness';
import { focusAndClick } from './gestures';
import { readableText } from './lookup';

/** A harness for a cell of a row. Use `getHarness` to find the controls of your own `tlCell`. */
export class TreeListCellHarness extends ActingHarness {
  static hostSelector = 'tl-row > .tl-cell';

  private readonly editor = this.locatorForOptional(TreeListEditorHarness);

  /**
   * Gets the cell's text, without its command buttons. While the cell has a built-in editor, it gets that editor's
   * value.
   */
  async getText(): Promise<string> {
    const editor = await this.editor();
    if (editor && (await this.locatorForOptional('input, select, textarea')()))
      return String(await editor.getValue());
    // Beside its content, the tree column holds marks such as that of a staged change.
    return readableText(await this.host(), ':scope > :not(.tl-text, tl-rich-cell, tl-cell-editor)');
  }

  /** Gets the index of the cell's column among the visible columns, from 0. */
  async getColumnIndex(): Promise<number> {
    return Number((await (await this.host()).getAttribute('aria-colindex')) ?? 1) - 1;
  }

  /** Clicks the cell, with any modifier keys that you give. */
  async click(modifiers?: ModifierKeys): Promise<void> {
    return this.act(focusAndClick(await this.host(), modifiers));
  }

  /** Whether the cell itself has the focus. */
  async isFocused(): Promise<boolean> {
    return (await this.host()).isFocused();
  }

  /** Presses F2 on the cell, which opens an editor if the list allows one. */
  async edit(): Promise<void> {
    return this.act((await this.host()).sendKeys(TestKey.F2));
  }

  /** Gets the cell's editor, or null if it shows none. */
  getEditor(): Promise<TreeListEditorHarness | null> {
    return this.editor();
  }
}
