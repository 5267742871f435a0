import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  untracked,
  ViewEncapsulation,
} from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import type { TreeListColumn } from '../../model/column';
import { widgetsIn } from '../../shared/widgets';
import type { EditSession } from '../edit-session';

/** Inputs that take a `Date`, and would read the text of a day as midnight in UTC. */
export const MATERIAL_PICKERS = '.mat-datepicker-input, .mat-timepicker-input';

/** Makes an editor of the app's own, Material's above all, fit a cell. It shows nothing. */
@Component({
  selector: 'tl-editor-support',
  template: '',
  styleUrl: './material.css',
  host: { hidden: '' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class EditorSupport<T> {
  readonly session = input.required<EditSession<T>>();
  readonly column = input.required<TreeListColumn<T>>();

  constructor() {
    const { nativeElement } = inject<ElementRef<HTMLElement>>(ElementRef);
    afterRenderEffect((onCleanup) => {
      const [session, column, editor] = [this.session(), this.column(), nativeElement.parentElement!];
      const listening = new AbortController();
      onCleanup(() => listening.abort());
      passOnEnterAfterPick(editor, session.controlOf(column), listening.signal);
      nameSelect(widgetsIn(editor).at(0), column.label());
      if (column.editorDirective()?.asDate() || editor.querySelector(MATERIAL_PICKERS))
        untracked(() => keepingSelection(editor.querySelector('input'), () => session.showAsDate(column)));
    });
  }
}

/** Text that was selected, so that typing replaces it, stays so when it is written anew. */
function keepingSelection(field: HTMLInputElement | null, write: () => void): void {
  const wasSelected =
    field?.matches(':focus') && !field.selectionStart && field.selectionEnd === field.value.length;
  write();
  if (wasSelected) field!.select();
}

/** A select that has no label names itself by its own value. */
function nameSelect(field: HTMLElement | undefined, label: string): void {
  const labelIds = field?.getAttribute('aria-labelledby')?.trim().split(' ');
  const inner = [...(field?.querySelectorAll('[id]') ?? [])].map(({ id }) => id);
  if (!field || !labelIds?.every((id) => inner.includes(id))) return;
  field.removeAttribute('aria-labelledby');
  field.ariaLabel ||= label;
}

/** A closed select takes Enter to open again, so that it could never be saved. Once it was used, the list gets that key. */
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
