import { focusedElement } from './focused-element';

/** What can be operated inside a cell: the browser's controls, ARIA widgets, and what is marked as one. */
export const WIDGETS =
  'a[href], button, input, select, textarea, [contenteditable="true"], [data-tl-widget], ' +
  '.tl-cell :is(summary, [controls], [role][tabindex]):not(.tl-row, .tl-cell)';

/** The widgets that a click operates, and that have no use for the arrow keys. */
export const CLICKABLE =
  'a[href], button, summary, [type="checkbox"], [role="button"], [role="checkbox"], [role="link"], [role="switch"]';

/** The elements in which the user edits text, and which therefore keep their own undo and clipboard keys. */
export const TEXT_FIELDS = 'tl-cell-editor, textarea, [contenteditable], input:not([type="checkbox"])';

/** Whether a click in a cell is meant for a control: on it, on its label or popup, or where it took the focus. */
export function isOnControl(target: Element): boolean {
  const cell = target.closest('.tl-cell');
  const control = target.closest(`${WIDGETS}, ${CLICKABLE}, label[for], [popover]`);
  return [control, target.closest('label')?.control ?? null, focusedElement(target)].some(
    (element) => element !== cell && cell?.contains(element),
  );
}

/** The operable, shown elements inside an element. */
export function widgetsIn(container: Element): HTMLElement[] {
  const all = container.querySelectorAll<HTMLElement>(`${WIDGETS}, [tabindex="0"]`);
  return [...all].filter((widget) => !widget.matches(':disabled, [aria-hidden="true"]') && isShown(widget));
}

/** Safari before 17.4 lacks the method. So does jsdom, where apps run their tests, and where nothing has a box. */
function isShown(element: HTMLElement): boolean {
  return (
    element.checkVisibility?.({ checkVisibilityCSS: true }) ??
    (element.ownerDocument.body.getClientRects().length
      ? !!element.getClientRects().length && getComputedStyle(element).visibility === 'visible'
      : !element.closest('[hidden]'))
  );
}

/** Whether a key belongs to an input method. Safari reports the key that ends a composition by its code alone. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}
