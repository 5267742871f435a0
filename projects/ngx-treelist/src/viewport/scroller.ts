import {
  afterEveryRender,
  afterNextRender,
  afterRenderEffect,
  DestroyRef,
  Directive,
  ElementRef,
  inject,
  NgZone,
  signal,
  untracked,
} from '@angular/core';
import { ColumnLayout } from '../model/column-layout';
import { Extensions } from '../model/extensions';
import { ListedRows } from '../model/listed-rows';
import { ownSize } from '../shared/screen';
import { removeStrayTabStops } from './tab-stops';
import { Viewport } from './viewport';

const SCROLL_SETTLES_MS = 200;

/** Ties the viewport to the element that scrolls: its size, its position and the heights of its rows. */
@Directive({ selector: '[tlScroller]' })
export class Scroller {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly viewport = inject(Viewport);
  private readonly listedRows = inject(ListedRows);
  private readonly layout = inject(ColumnLayout);
  private readonly isScrolling = signal(false);
  private readonly rowPanels = inject(Extensions).rowPanels;
  private settleTimer: ReturnType<typeof setTimeout> | undefined;
  private isHidden = false;

  constructor() {
    const zone = inject(NgZone);
    const { count } = this.listedRows;
    let observer: ResizeObserver | undefined;
    let tabStops: MutationObserver | undefined;
    // At once, since the first animation may come before the first render.
    for (const type of ['animationstart', 'animationend'] as const)
      zone.runOutsideAngular(() => this.element.addEventListener(type, (event) => this.attached(event)));
    afterNextRender(() =>
      zone.runOutsideAngular(() => {
        this.viewport.element = this.element;
        // Firefox alone makes what scrolls a tab stop, even if it holds one.
        if (navigator.userAgent.includes('Firefox')) this.element.tabIndex = -1;
        this.element.addEventListener('scroll', () => this.scrolled(), { passive: true });
        tabStops = removeStrayTabStops(this.element);
        // jsdom, where apps run their tests, has no layout to observe.
        if (typeof ResizeObserver === 'undefined') return;
        // Drawing resizes the observed elements, which an observer may not cause within its own frame.
        observer = new ResizeObserver(() => requestAnimationFrame(() => this.measureView()));
        for (const part of [this.element, ...this.element.children]) observer.observe(part);
      }),
    );
    afterRenderEffect(() => {
      const scrollTop = this.viewport.fittingScrollTop();
      // Setting it under a scaled scroll would cut the browser's smooth scrolling short.
      if (!(this.viewport.isScaled() && this.isScrolling())) untracked(() => this.moveScrollbar(scrollTop));
    });
    afterRenderEffect(() => {
      // A list that shrank must not jump back to where it was when it grows again.
      count();
      untracked(() => {
        this.viewport.scrollTo(this.viewport.top());
        this.isScrolling.set(false);
      });
    });
    afterRenderEffect(() => {
      // New column widths may bring a scrollbar, or take one away.
      this.layout.totalWidth();
      untracked(() => this.measureView());
    });
    // In the last phase, so that the scrollbar is only ever fitted to a canvas that has been drawn.
    afterEveryRender({ read: () => this.measureRows() });
    inject(DestroyRef).onDestroy(() => {
      observer?.disconnect();
      tabStops?.disconnect();
      clearTimeout(this.settleTimer);
    });
  }

  private scrolled(): void {
    if (this.isHidden) return;
    this.layout.scrollLeft.set(Math.abs(this.element.scrollLeft));
    if (this.element.scrollTop === this.viewport.scrollTop()) return;
    const { scrollTop, scrollHeight, clientHeight } = this.element;
    this.viewport.follow(scrollTop, scrollTop >= scrollHeight - clientHeight - 1);
    this.isScrolling.set(true);
    clearTimeout(this.settleTimer);
    this.settleTimer = setTimeout(() => this.isScrolling.set(false), SCROLL_SETTLES_MS);
  }

  private moveScrollbar(scrollTop: number): void {
    if (Math.abs(scrollTop - this.viewport.scrollTop()) < 1) return;
    this.element.scrollTop = scrollTop;
    this.viewport.scrollTop.set(this.element.scrollTop);
  }

  private measureView(): void {
    const { element, viewport } = this;
    const wasHidden = this.isHidden;
    this.isHidden = !element.clientWidth;
    if (this.isHidden) return;
    const stuck = [...element.querySelectorAll<HTMLElement>(':scope > :is(.tl-head, .tl-foot)')];
    viewport.height.set(
      Math.max(
        0,
        stuck.reduce((rest, part) => rest - part.offsetHeight, element.clientHeight),
      ),
    );
    // `clientWidth` is rounded, and half a pixel too much would bring a scrollbar.
    this.layout.viewWidth.set(element.clientWidth - (ownSize(element, 'width') % 1 >= 0.5 ? 1 : 0));
    viewport.scrollbarWidth.set(element.offsetWidth - element.clientWidth);
    if (wasHidden) this.restoreScroll();
  }

  /** An element that is moved in the page loses its scroll position, and only its animation tells of the move. */
  private attached(event: AnimationEvent): void {
    if (event.animationName !== 'tl-attached') return;
    event.stopPropagation();
    const { clientWidth, scrollTop, scrollLeft } = this.element;
    if (this.viewport.element && clientWidth && !scrollTop && !scrollLeft) this.restoreScroll();
  }

  private restoreScroll(): void {
    const { element, viewport } = this;
    element.scrollTop = viewport.fittingScrollTop();
    viewport.scrollTop.set(element.scrollTop);
    viewport.scrollSidewaysTo(this.layout.scrollLeft());
    this.layout.scrollLeft.set(Math.abs(element.scrollLeft));
    this.measureRows();
  }

  private measureRows(): void {
    const { heights } = this.viewport;
    const mayDiffer = this.layout.wraps() || this.listedRows.editedKey() !== null || !!this.rowPanels.last();
    if (this.isHidden || (!mayDiffer && heights().isUniform)) return;
    if (!mayDiffer) return heights.update((old) => old.uniform());
    const rows = this.element.querySelectorAll<HTMLElement>(':scope > .tl-canvas > .tl-body > .tl-row');
    const measured = [...rows].map((row): [number, number] => [
      Number(row.dataset['index']),
      ownSize(row, 'height') +
        (row.nextElementSibling?.matches('.tl-panel') ? ownSize(row.nextElementSibling, 'height') : 0),
    ]);
    heights.update((old) => old.with(measured.filter(([, height]) => height)));
  }
}
