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
import type { TreeListColumn } from '../../model/column';
import type { EditSession } from '../edit-session';
import { adaptDatePicker, MATERIAL_PICKERS } from './date-picker';
import type { CustomEditor } from './custom-editor';
import { adaptSelect } from './select';

/** Adapts an app's own editor, such as one of Material's, to a cell. It renders nothing. */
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
      const own = { editor, session, column, signal: listening.signal };
      flagBadInput(own);
      adaptSelect(own);
      adaptDatePicker(own);
      if (column.editorDirective()?.asDate() || editor.querySelector(MATERIAL_PICKERS))
        untracked(() => keepSelection(editor.querySelector('input'), () => session.showAsDate(column)));
    });
  }
}

/** Keeps the text selected when the value is written again, so that typing still replaces it. */
function keepSelection(field: HTMLInputElement | null, write: () => void): void {
  const wasSelected =
    field?.matches(':focus') && !field.selectionStart && field.selectionEnd === field.value.length;
  write();
  if (wasSelected) field!.select();
}

/** A number input gives no value for text that it cannot read, as if it had been emptied. */
function flagBadInput<T>({ editor, session, column, signal }: CustomEditor<T>): void {
  const control = session.controlOf(column);
  const onInput = ({ target }: Event): void => {
    const unreadable = (target as HTMLInputElement).validity?.badInput;
    if (unreadable || session.enteredIn(control)?.unreadable)
      session.enter(column, { value: control.value, unreadable }, false);
  };
  editor.addEventListener('input', onInput, { signal });
}
