import type { ModifierKeys, TestElement } from '@angular/cdk/testing';
import { findNamed } from './lookup';

/** A real click moves the focus first, which the CDK's does not. */
export async function focusAndClick(element: TestElement, modifiers: ModifierKeys = {}): Promise<void> {
  await element.focus();
  await element.click(modifiers);
}

/** Replaces a field's text at once, as pasting would, or chooses the option with that label. */
export async function enterText(field: TestElement, options: TestElement[], text: string): Promise<void> {
  await field.focus();
  if (await field.matchesSelector('select')) {
    const option = await findNamed('option', text, options, (each) => each.text());
    return field.selectOptions(options.indexOf(option));
  }
  await field.setInputValue(text);
  await field.dispatchEvent('input');
}
