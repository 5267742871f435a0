import { parallel, TestElement } from '@angular/cdk/testing';
import { ActingHarness } from './acting-harness';
import { enterText } from './gestures';
import { hasState } from './lookup';

const FIELD = ':is(input, select, textarea):not([aria-hidden="true"])';

/**
 * A harness for one field's editor, in a cell or in the popup. Use `getHarness` to find the control of your own
 * `tlEditor`.
 */
export class TreeListEditorHarness extends ActingHarness {
  static hostSelector = 'tl-cell-editor, tl-open-editor';

  /** The list puts the field's ARIA on the first control, whatever kind that is. */
  private readonly control = this.locatorFor('[aria-invalid]');
  private readonly nativeField = this.locatorForOptional(FIELD);
  private readonly options = this.locatorForAll('option');
  private readonly errors = this.locatorForAll('.tl-errors > *');

  /** Gets the field's accessible name, which by default is its column's title. */
  async getLabel(): Promise<string> {
    const named = await this.locatorForOptional(`[aria-invalid][aria-label], ${FIELD}[aria-label]`)();
    return (await named?.getAttribute('aria-label')) ?? '';
  }

  /** Gets the typed text, the label of the chosen option, or whether the checkbox is checked. */
  async getValue(): Promise<string | boolean> {
    const field = await this.field();
    if (await field.matchesSelector('[type="checkbox"]')) return field.getProperty<boolean>('checked');
    if (!(await field.matchesSelector('select'))) return field.getProperty<string>('value');
    return (await this.getOptions())[await field.getProperty<number>('selectedIndex')] ?? '';
  }

  /**
   * Enters text as a user would write it in the list's locale, chooses an option by its label, or sets the checkbox.
   */
  async setValue(value: string | boolean): Promise<void> {
    const field = await this.field();
    const label = await this.getLabel();
    if (await this.isDisabled()) throw new Error(`The editor "${label}" is disabled.`);
    const isBox = await field.matchesSelector('[type="checkbox"]');
    if (typeof value !== (isBox ? 'boolean' : 'string'))
      throw new Error(
        `The editor "${label}" takes ${isBox ? 'true or false' : 'text'}, not a ${typeof value}.`,
      );
    if (typeof value === 'string') return this.act(enterText(field, await this.options(), value));
    await field.focus();
    if (value !== (await this.getValue())) await this.act(field.click());
  }

  /** Gets the labels of a select's options. */
  async getOptions(): Promise<string[]> {
    const options = await this.options();
    return parallel(() => options.map((option) => option.text()));
  }

  /** Gets the error messages that show under the field. */
  async getErrors(): Promise<string[]> {
    const errors = await this.errors();
    return parallel(() => errors.map((error) => error.text()));
  }

  /** Whether the field is marked as required. */
  async isRequired(): Promise<boolean> {
    return hasState(await this.control(), 'aria-required');
  }

  /** Whether the field's form control is disabled. */
  async isDisabled(): Promise<boolean> {
    return (await this.field()).getProperty<boolean>('disabled');
  }

  /** Whether the field has the focus. */
  async isFocused(): Promise<boolean> {
    return await ((await this.nativeField()) ?? (await this.control())).isFocused();
  }

  private async field(): Promise<TestElement> {
    const field = await this.nativeField();
    if (field) return field;
    throw new Error(
      `The editor "${await this.getLabel()}" has no input, select or textarea. Work it through getHarness().`,
    );
  }
}
