import type { AbstractControl } from '@angular/forms';
import { isTyping } from '../../shared/shortcut';
import { widgetsIn } from '../../shared/widgets';
import { InputBuffer } from '../input-buffer';
import type { CustomEditor } from './custom-editor';

/** Material's select acts on typed letters 200 ms after the last. */
const TYPE_AHEAD_MS = 250;

/** Adapts a select component, such as Material's, to a cell. */
export function adaptSelect<T>({ editor, session, column, signal }: CustomEditor<T>): void {
  nameSelect(widgetsIn(editor).at(0), column.label());
  waitForTypeAhead(editor, signal);
  passOnEnterAfterPick(editor, session.controlOf(column), signal);
}

/** A select that has no label names itself by its own value. */
function nameSelect(field: HTMLElement | undefined, label: string): void {
  const labelIds = field?.getAttribute('aria-labelledby')?.trim().split(' ');
  const inner = [...(field?.querySelectorAll('[id]') ?? [])].map(({ id }) => id);
  if (!field || !labelIds?.every((id) => inner.includes(id))) return;
  field.removeAttribute('aria-labelledby');
  if (!field.getAttribute('aria-label')) field.setAttribute('aria-label', label);
}

/** Enter would reopen a closed select, so it could never be saved. After a pick, that key is passed on to the list. */
function passOnEnterAfterPick(editor: HTMLElement, control: AbstractControl, signal: AbortSignal): void {
  let wasUsed = false;
  const onKeydown = (event: KeyboardEvent): void => {
    const isOnClosedSelect = (event.target as Element).matches(
      '[role="combobox"][aria-expanded="false"]:not(input)',
    );
    if (event.key === 'Enter' && isOnClosedSelect && (wasUsed || control.dirty)) {
      event.stopPropagation();
      event.preventDefault();
      editor.dispatchEvent(new KeyboardEvent('keydown', event));
    }
    wasUsed = true;
  };
  editor.addEventListener('keydown', onKeydown, { capture: true, signal });
  editor.addEventListener('click', () => (wasUsed = true), { capture: true, signal });
}

/** Leaving the select before it has acted on the letters would drop them, so Enter and Tab wait. */
function waitForTypeAhead(editor: HTMLElement, signal: AbortSignal): void {
  const heldInput = new InputBuffer(editor);
  let typed: Promise<boolean> | undefined;
  const onKeydown = (event: KeyboardEvent): void => {
    const select = event.target as HTMLElement;
    if (!select.matches('mat-select')) return;
    if (typed && (event.key === 'Enter' || event.key === 'Tab')) heldInput.holdDuring(typed);
    // In the rows the list moves the focus. In a dialog the browser would have.
    const isPlainTab = event.key === 'Tab' && !editor.closest('.tl-row');
    if (heldInput.hold(isPlainTab ? async () => tabFrom(select, event.shiftKey ? -1 : 1) : event)) {
      event.stopImmediatePropagation();
      event.preventDefault();
    } else if (isTyping(event) && event.key !== ' ') {
      const own: Promise<boolean> = (typed = new Promise((resolve) =>
        setTimeout(resolve, TYPE_AHEAD_MS),
      ).then(() => {
        if (typed === own) typed = undefined;
        return true;
      }));
    }
  };
  editor.addEventListener('keydown', onKeydown, { capture: true, signal });
}

function tabFrom(field: HTMLElement, direction: number): boolean {
  const stops = widgetsIn(field.closest('form') ?? field).filter(({ tabIndex }) => tabIndex >= 0);
  stops[stops.indexOf(field) + direction]?.focus();
  return true;
}
