/** What can be operated inside a cell. */
export const WIDGETS = 'a[href], button, input, select, textarea, [contenteditable="true"], [data-tl-widget]';

/** The operable, shown elements inside an element. */
export function widgetsIn(container: Element): HTMLElement[] {
  const all = container.querySelectorAll<HTMLElement>(`${WIDGETS}, [tabindex="0"]`);
  return [...all].filter((widget) => !widget.matches(':disabled, [aria-hidden="true"]') && isShown(widget));
}

/** jsdom, where apps run their tests, has neither layout nor this method. */
function isShown(element: HTMLElement): boolean {
  return element.checkVisibility?.({ visibilityProperty: true }) ?? !element.closest('[hidden]');
}

/** Whether a key belongs to an input method. Safari reports the key that ends a composition by its code alone. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
