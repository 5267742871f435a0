import { parallel } from '@angular/cdk/testing';
import { ActingHarness } from './acting-harness';
import { focusAndClick } from './gestures';
import { accessibleName, findNamed, readableText } from './lookup';

/** A harness for the popup editor, or for a question such as that of `confirmDelete`. */
export class TreeListDialogHarness extends ActingHarness {
  static hostSelector = '.tl-dialog';

  /** Gets the dialog's title. */
  async getTitle(): Promise<string> {
    return (await this.locatorFor('h2')()).text();
  }

  /** Gets the text between the title and the buttons. */
  async getText(): Promise<string> {
    const body = await this.locatorForOptional('.tl-dialog-body')();
    return body ? readableText(body) : '';
  }

  /** Gets the lines of the popup editor's summary of errors. */
  async getErrors(): Promise<string[]> {
    const lines = await this.locatorForAll('[role="alert"] li')();
    return parallel(() => lines.map((line) => line.text()));
  }

  /** Clicks the dialog's button that has this label. */
  async clickButton(label: string | RegExp): Promise<void> {
    const buttons = await this.locatorForAll('.tl-dialog-actions button')();
    return this.act(focusAndClick(await findNamed('button', label, buttons, accessibleName)));
  }
}
