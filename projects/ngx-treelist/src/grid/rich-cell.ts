import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { CellView } from '../model/cell-view';
import type { RowView } from '../model/row-view';
import { ComponentSlot } from '../shared/component-slot';
import { Icon, ICONS } from '../shared/icon';
import { MarkedText } from '../shared/marked-text';
import { TemplateSlot } from '../shared/template-slot';

/** The content of a cell that is more than plain text. */
@Component({
  selector: 'tl-rich-cell',
  imports: [Icon, MarkedText, ComponentSlot, TemplateSlot],
  templateUrl: './rich-cell.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RichCell<T> {
  readonly row = input.required<RowView<T>>();
  readonly cell = input.required<CellView<T>>();
  protected readonly tick = ICONS.save;
}
