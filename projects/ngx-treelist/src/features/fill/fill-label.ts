import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  ViewEncapsulation,
} from '@angular/core';
import { placePopover } from '../../shared/screen';
import { FillDrag } from './fill-drag';
import { Fills } from './fills';

/** Shows the last value of the fill beside the pointer, and carries the styles of the handle. */
@Component({
  selector: 'tl-fill-label',
  template: '{{ text() }}',
  host: { popover: 'manual', 'aria-hidden': 'true' },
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
    let isOpen = false;
    afterRenderEffect(() => {
      const pointer = this.text() ? this.drag.pointer() : null;
      if (pointer) placePopover(nativeElement, pointer.x, pointer.y);
      if (isOpen !== !!pointer) nativeElement.togglePopover((isOpen = !!pointer));
    });
  }
}
