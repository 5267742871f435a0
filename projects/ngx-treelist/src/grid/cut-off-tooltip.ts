import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  inject,
  afterNextRender,
} from '@angular/core';
import { isRtl } from '../shared/direction';
import { placePopover, togglePopover } from '../shared/popover';
import { screenRect } from '../shared/screen';

/** Shows the whole of a cut-off text beside the cell that the keyboard is on. Screen readers read it anyway. */
@Component({
  selector: 'tl-cut-off-tooltip',
  template: '',
  styles: `
    :host {
      box-sizing: border-box;
      width: max-content;
      max-width: min(32rem, 100vw - 16px);
      padding: 4px 8px;
      border: 1px solid transparent;
      border-radius: calc(var(--_radius) / 2);
      background: var(--_text);
      color: var(--_surface);
      overflow-wrap: anywhere;
      pointer-events: none;
    }
  `,
  host: { class: 'tl-popover', popover: 'manual', hidden: '', 'aria-hidden': 'true' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CutOffTooltip {
  private readonly tip = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private frame = 0;

  constructor() {
    const lifetime = inject(DestroyRef);
    afterNextRender(() => {
      const grid = this.tip.closest<HTMLElement>('.tl-scroller')!;
      grid.addEventListener('focusin', () => this.showSoon());
      grid.addEventListener('scroll', () => this.tip.textContent && this.showSoon());
      grid.addEventListener('focusout', () => this.hide());
      grid.addEventListener('keydown', (event) =>
        event.key === 'Escape' ? this.dismiss(event) : this.showSoon(),
      );
      lifetime.onDestroy(() => cancelAnimationFrame(this.frame));
    });
  }

  /** Waits for the cell to have scrolled into place. */
  private showSoon(): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.show());
  }

  private show(): void {
    const { tip } = this;
    this.hide();
    const cell = tip.closest('.tl-scroller')?.querySelector(':not(.tl-parked) > .tl-cell:focus-visible');
    const texts = [...(cell?.querySelectorAll('.tl-text, tl-rich-cell') ?? [])];
    const text = texts.find(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth)?.textContent.trim();
    if (!cell || !text) return;
    tip.textContent = text;
    togglePopover(tip, true);
    const { left, right, top, bottom } = screenRect(cell);
    const { width, height } = screenRect(tip);
    const x = isRtl(cell) ? right - width : left;
    const y = bottom + height + 4 > innerHeight ? top - height - 4 : bottom + 4;
    placePopover(tip, Math.max(8, Math.min(x, innerWidth - width - 8)), y);
  }

  private dismiss(escape: Event): void {
    if (this.tip.textContent) {
      // A dialog around the list stays open.
      escape.stopPropagation();
      escape.preventDefault();
    }
    this.hide();
  }

  private hide(): void {
    cancelAnimationFrame(this.frame);
    togglePopover(this.tip, false);
    this.tip.textContent = '';
  }
}
