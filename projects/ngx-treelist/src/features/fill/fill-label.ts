import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  ViewEncapsulation,
} from '@angular/core';
import { placePopover, togglePopover } from '../../shared/popover';
import { FillDrag } from './fill-drag';
import { Fills } from './fills';

/** The distance between the pointer and the label, in pixels. */
const GAP = 14;

/** Shows the last value of the fill beside the pointer, and carries the styles of the handle. */
@Component({
  selector: 'tl-fill-label',
  template: '{{ text() }}',
  host: { class: 'tl-popover', popover: 'manual', hidden: '', 'aria-hidden': 'true' },
  styleUrl: './fill.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FillLabel {
  private readonly drag = inject(FillDrag);
  private readonly fills = inject(Fills);
  private readonly isDragging = computed(() => !!this.drag.pointer());
  protected readonly text = computed(() =>
    this.isDragging() ? this.fills.preview(this.drag.isSwitched()) : '',
  );

  constructor() {
    const { nativeElement } = inject<ElementRef<HTMLElement>>(ElementRef);
    afterRenderEffect(() => {
      const pointer = this.text() ? this.drag.pointer() : null;
      togglePopover(nativeElement, !!pointer);
      if (pointer) placePopover(nativeElement, pointer.x + GAP, pointer.y + GAP);
    });
  }
}
