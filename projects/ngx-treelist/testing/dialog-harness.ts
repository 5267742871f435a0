import { parallel } from '@angular/cdk/testing';
import { ActingHarness } from './acting-harness';
import { focusAndClick } from './gestures';
import { accessibleName, findNamed, readableText } from './lookup';

/** The popup editor, or a question such as that of `confirmDelete`. */
export class TreeListDialogHarness extends ActingHarness {
  static hostSelector = '.tl-dialog';

  /** Its heading. */
  async getTitle(): Promise<string> {
    return (await this.locatorFor('h2')()).text();
  }

  /** The text between the heading and the buttons. */
  async getText(): Promise<string> {
    const body = await this.locatorForOptional('.tl-dialog-body')();
    return body ? readableText(body) : '';
  }

  /** The lines of the popup's summary of errors. */
  async getErrors(): Promise<string[]> {
    const lines = await this.locatorForAll('[role="alert"] li')();
    return parallel(() => lines.map((line) => line.text()));
  }

  /** Clicks the button at its foot that has this label. */
  async clickButton(label: string | RegExp): Promise<void> {
    const buttons = await this.locatorForAll('.tl-dialog-actions button')();
    return this.act(focusAndClick(await findNamed('button', label, buttons, accessibleName)));
  }
}
