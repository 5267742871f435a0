import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
} from '@angular/core';
import { CellEditor } from '../../editing/cell-editor';
import { ComponentSlot } from '../../shared/component-slot';
import { Icon } from '../../shared/icon';
import { TemplateSlot } from '../../shared/template-slot';
import { WIDGETS } from '../../shared/widgets';

/** The cell editor with another selector, since the grid assumes that a `tl-cell-editor` belongs to the open edit. */
@Component({
  selector: 'tl-open-editor',
  imports: [Icon, ComponentSlot, TemplateSlot],
  templateUrl: '../../editing/cell-editor.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OpenEditor<T> extends CellEditor<T> {
  /** Names the row too, since the column has many editors at once. */
  readonly label = input.required<string>();

  constructor() {
    super();
    const { nativeElement } = inject<ElementRef<HTMLElement>>(ElementRef);
    afterRenderEffect(() => {
      const label = this.label();
      // A template is drawn anew for each session.
      this.session();
      const field = nativeElement.querySelector<HTMLElement>(WIDGETS);
      field?.setAttribute('aria-label', label);
      field?.setAttribute('tabindex', '-1');
    });
  }
}
