import { Directive, ElementRef, inject, NgZone } from '@angular/core';
import { Editing } from '../editing/editing';
import { Expander } from '../model/expander';
import { DRAFT_KEY } from '../model/row-view';
import { injectInputs } from '../model/tree-list-inputs';
import { isOnControl } from '../shared/widgets';
import { Focus } from '../viewport/focus';

/** Handles the pointer for all rows, with one set of listeners. */
@Directive({
  selector: '[tlGridPointer]',
  host: { '(click)': 'clicked($event)', '(dblclick)': 'clicked($event)' },
})
export class GridPointer<T> {
  private readonly inputs = injectInputs<T>();
  private readonly focus = inject<Focus<T>>(Focus);
  private readonly expander = inject(Expander);
  private readonly editing = inject<Editing<T>>(Editing);

  constructor() {
    const { nativeElement } = inject<ElementRef<HTMLElement>>(ElementRef);
    inject(NgZone).runOutsideAngular(() => nativeElement.addEventListener('mouseover', titleCutOffText));
  }

  protected clicked(event: MouseEvent): void {
    const target = event.target as Element;
    const { row, column } = this.focus.locate(target);
    if (!row || row.isPlaceholder) return;
    if (row.hasChildren && target.closest('.tl-toggle')) {
      if (event.type === 'click') this.expander.toggle(row.key);
      return;
    }
    if (isOnControl(target) || target.closest('.tl-editing')) return;
    if (row.key !== DRAFT_KEY) {
      const output = event.type === 'click' ? this.inputs.rowClick : this.inputs.rowDblClick;
      output.emit({ item: row.item, key: row.key, field: column?.data?.field(), originalEvent: event });
    }
    const opensEditor = event.type === this.inputs.editOn() && this.inputs.editsInCells();
    if (opensEditor && column?.data) void this.editing.editCell(row.key, column.data);
  }
}

function titleCutOffText({ target }: MouseEvent): void {
  const text = (target as Element).closest<HTMLElement>('.tl-text, tl-rich-cell');
  if (!text) return;
  if (text.scrollWidth > text.clientWidth) text.title = text.textContent.trim();
  else text.removeAttribute('title');
}
