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
import { fitDatePicker, MATERIAL_PICKERS } from './date-picker';
import type { OwnEditor } from './own-editor';
import { fitSelect } from './select';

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
      const own = { editor, session, column, signal: listening.signal };
      flagBadInput(own);
      fitSelect(own);
      fitDatePicker(own);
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

/** A number input gives no value for text that it cannot read, as if it had been emptied. */
function flagBadInput<T>({ editor, session, column, signal }: OwnEditor<T>): void {
  const control = session.controlOf(column);
  const onInput = ({ target }: Event): void => {
    const unreadable = (target as HTMLInputElement).validity?.badInput;
    if (unreadable || session.enteredIn(control)?.unreadable)
      session.enter(column, { value: control.value, unreadable }, false);
  };
  editor.addEventListener('input', onInput, { signal });
}
