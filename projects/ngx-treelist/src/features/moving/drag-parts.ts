import {
  afterNextRender,
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import { Moves } from '../../changes/moves';
import type { RowView } from '../../model/row-view';
import { placePopover, togglePopover } from '../../shared/popover';
import { movingMessages } from '../../shared/texts/moving-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { RowDrag } from './row-drag';

/** The distance between the pointer and the label, in pixels. */
const GAP = 14;

/** The handle for dragging a row by touch, since touching the rest of the row scrolls the list. */
@Component({
  selector: 'tl-drag-handle',
  template: '',
  host: { 'aria-hidden': 'true', '[title]': 'messages().dragToMove', '[hidden]': '!isMovable()' },
  styleUrl: './moving.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DragHandle<T> {
  readonly row = input.required<RowView<T>>();

  private readonly moves = inject(Moves);
  protected readonly messages = injectMessages(movingMessages);
  protected readonly isMovable = computed(() => this.moves.isMovable(this.row().node));
}

/** Names the dragged rows beside the pointer. As a popover it is not cut off at the list's edge. */
@Component({
  selector: 'tl-drag-label',
  template: '{{ drag.dragged()?.name }}',
  host: {
    class: 'tl-popover',
    popover: 'manual',
    'aria-hidden': 'true',
    '[class.tl-no-drop]': '!drag.pointer().canDrop',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DragLabel {
  protected readonly drag = inject(RowDrag);

  constructor() {
    const { nativeElement } = inject<ElementRef<HTMLElement>>(ElementRef);
    afterNextRender(() => togglePopover(nativeElement, true));
    afterRenderEffect(() =>
      placePopover(nativeElement, this.drag.pointer().x + GAP, this.drag.pointer().y + GAP),
    );
  }
}
