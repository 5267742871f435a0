import { Directive, ElementRef, inject, model } from '@angular/core';
import { isRtl } from '../../shared/direction';
import { screenRect } from '../../shared/screen';
import { chordOf } from '../../shared/shortcut';
import { followDrag } from '../../viewport/pointer-drag';

const MIN_PERCENT = 10;
const MAX_PERCENT = 70;
const STEP = 2;

/** The ARIA window splitter, for the pane before it. */
@Directive({
  selector: '[tlSplitter]',
  host: {
    role: 'separator',
    tabindex: '0',
    'aria-orientation': 'vertical',
    'aria-valuemin': `${MIN_PERCENT}`,
    'aria-valuemax': `${MAX_PERCENT}`,
    '[attr.aria-valuenow]': 'tlSplitter()',
    '(keydown)': 'handleKeydown($event)',
    '(pointerdown)': 'startDrag($event)',
  },
})
export class Splitter {
  /** The pane's share of the parent's width, in percent. */
  readonly tlSplitter = model.required<number>();

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected handleKeydown(event: KeyboardEvent): void {
    const now = this.tlSplitter();
    const shares = new Map(
      Object.entries({ Back: now - STEP, Forward: now + STEP, Home: MIN_PERCENT, End: MAX_PERCENT }),
    );
    const share = shares.get(chordOf(event));
    if (share === undefined) return;
    event.preventDefault();
    this.moveTo(share);
  }

  protected startDrag(down: PointerEvent): void {
    const start = this.tlSplitter();
    const perPixel = (isRtl(this.element) ? -100 : 100) / screenRect(this.element.parentElement!).width;
    followDrag(down, {
      threshold: 1,
      move: (clientX) => this.moveTo(start + (clientX - down.clientX) * perPixel),
      end: (isDropped) => isDropped || this.moveTo(start),
    });
  }

  private moveTo(share: number): void {
    this.tlSplitter.set(Math.round(Math.min(MAX_PERCENT, Math.max(MIN_PERCENT, share)) * 10) / 10);
  }
}
