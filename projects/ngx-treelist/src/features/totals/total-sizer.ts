import {
  afterNextRender,
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  inject,
  input,
  linkedSignal,
  signal,
} from '@angular/core';
import type { ColumnBase } from '../../model/column-base';
import { ColumnLayout } from '../../model/column-layout';
import { Extensions } from '../../model/extensions';
import { ownSize } from '../../shared/screen';
import { Viewport } from '../../viewport/viewport';

/** Digits count double, since separators are narrower. */
const lengthOf = (text: string): number => text.length + text.replace(/\P{Nd}/gu, '').length;

/** A hidden copy of a column's total and of its longest roll-up. The column is widened to fit it. */
@Component({
  selector: 'tl-total-sizer',
  template: `
    <div>
      @if (label()) {
        <span class="tl-footer-label" [attr.data-text]="label()"></span>
      }
      <span [attr.data-text]="total()"></span>
    </div>
    <div [attr.data-text]="rollUp().text"></div>
  `,
  styles: `
    :host {
      position: fixed;
      box-sizing: border-box;
      width: max-content;
      height: 0;
      padding: 0 var(--_padding);
      overflow: hidden;
      font-variant-numeric: tabular-nums;
      font-weight: 600;
      visibility: hidden;
    }
    /* Not text of the page, where a search or a test would find it. */
    [data-text]::before {
      content: attr(data-text);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TotalSizer<T> {
  readonly column = input.required<ColumnBase<T>>();
  readonly label = input.required<string>();
  readonly total = input.required<string>();

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly viewport = inject<Viewport<T>>(Viewport);
  private readonly extensions = inject<Extensions<T>>(Extensions);
  private readonly width = signal(0);

  /** The longest that was drawn since the total changed, so that scrolling never narrows the column. */
  protected readonly rollUp = linkedSignal<
    { total: string; texts: string[] },
    { total: string; text: string }
  >({
    source: () => ({ total: this.total(), texts: this.drawnRollUps() }),
    computation: ({ total, texts }, previous) => ({
      total,
      text: texts.reduce(
        (longest, text) => (lengthOf(text) > lengthOf(longest) ? text : longest),
        previous?.value.total === total ? previous.value.text : '',
      ),
    }),
    equal: (a, b) => a.total === b.total && a.text === b.text,
  });

  constructor() {
    // The layout may be asked before the inputs are set, when nothing has been measured.
    inject(ColumnLayout).contentWidths.add((column) =>
      this.width() && column === this.column() ? this.width() : 0,
    );
    // Measured at once, so that no frame shows a cut-off total.
    afterRenderEffect(() => {
      this.label();
      this.rollUp();
      this.measure();
    });
    // And again when a font arrives, the density changes or a hidden list is shown.
    let observer: ResizeObserver | undefined;
    afterNextRender(() => {
      if (typeof ResizeObserver === 'undefined') return;
      observer = new ResizeObserver(() => requestAnimationFrame(() => this.measure()));
      observer.observe(this.element, { box: 'border-box' });
    });
    inject(DestroyRef).onDestroy(() => observer?.disconnect());
  }

  private drawnRollUps(): string[] {
    const parents = this.viewport.rows().filter((row) => row.hasChildren && !row.isPlaceholder);
    return this.extensions.cellTexts
      .all()
      .flatMap((textOf) => parents.map((row) => textOf(row, this.column()) ?? ''));
  }

  private measure(): void {
    const width = ownSize(this.element, 'width');
    // A pixel more for the border of a pinned column.
    if (width) this.width.set(Math.ceil(width) + 1);
  }
}
