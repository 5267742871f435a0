// What the keyboards and pickers of phones need. A page cannot test for either, so this goes by the browser's name.

/** The `inputmode` for a number. An iPhone's decimal pad has no minus sign, and its browsers all name Mac OS X. */
export function numberInputMode(): string {
  return globalThis.navigator?.userAgent.includes('Mac OS X') ? 'text' : 'decimal';
}

/** Opens the picker of a date or time input. Where `showPicker()` cannot, the input itself gets the focus. */
export function openNativePicker(input: HTMLInputElement): void {
  // It silently does nothing on iOS, where the focus opens a picker, and for a time outside Chromium.
  const isIgnored =
    !navigator.userAgent.includes('Chrome/') && (navigator.maxTouchPoints || input.type === 'time');
  try {
    if (!isIgnored) return input.showPicker();
  } catch {
    // It throws in a frame from another origin.
  }
  input.focus();
  input.click();
}
