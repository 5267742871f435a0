import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  TemplateRef,
  ViewEncapsulation,
} from '@angular/core';
import { Band, BandCell } from '../../grid/band';
import { ColumnAddition, ColumnBase } from '../../model/column-base';
import { ColumnLayout } from '../../model/column-layout';
import { TemplateSlot } from '../../shared/template-slot';
import { totalsMessages } from '../../shared/texts/totals-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { TotalSizer } from './total-sizer';

export const FOOTER_BAND = 'footer';

/** Each totalled column's text for the whole list. */
export const footerTexts = new WeakMap<object, () => string>();

export const footerTemplates = /* @__PURE__ */ new ColumnAddition<TemplateRef<unknown>>();

@Component({
  selector: 'tl-footer',
  imports: [Band, BandCell, TemplateSlot, TotalSizer],
  template: `
    <div class="tl-footer-row" [tlBand]="band">
      @for (placed of layout.drawn(); track placed.column) {
        <div role="gridcell" [tlBandCell]="placed">
          @if (templates.of(placed.column); as template) {
            <ng-container [tlSlot]="template" [context]="{ $implicit: texts.get(placed.column)?.() ?? '' }" />
          } @else if (texts.get(placed.column)?.(); as text) {
            <span class="tl-footer-label">{{ labelOf(placed.column) }}</span>
            <span class="tl-text">{{ text }}</span>
          } @else if (placed.column === layout.treeColumn()) {
            <span class="tl-text">{{ heading() }}</span>
          }
        </div>
      }
    </div>
    @for (column of unsized(); track column) {
      <tl-total-sizer [column]="column" [label]="labelOf(column)" [total]="texts.get(column)!()" />
    }
  `,
  styles: `
    .tl-rolled-up {
      font-weight: 600;
    }
    .tl-footer-row {
      border-top: 1px solid var(--_border);
      border-bottom: 0;
      font-weight: 600;
    }
    .tl-footer-label:is(:not(:empty), [data-text]) {
      margin-inline-end: 6px;
      color: var(--_muted);
      font-size: 0.857em;
      font-weight: 400;
    }
  `,
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Footer {
  protected readonly layout = inject(ColumnLayout);
  protected readonly messages = injectMessages(totalsMessages);
  protected readonly texts = footerTexts;
  protected readonly templates = footerTemplates;
  protected readonly band = FOOTER_BAND;
  /** The totalled columns that have no fixed width, and so can widen to fit their totals. */
  protected readonly unsized = computed(() =>
    this.layout.dataColumns().filter((column) => footerTexts.has(column) && !column.width()),
  );

  /** The footer's heading, which also has the totals of the columns that moved into the detail panel. */
  protected readonly heading = computed(() => {
    const { chosen, visible } = this.layout;
    const moved = chosen().filter((column) => footerTexts.has(column) && !visible().includes(column));
    const totals = moved.map(
      (column) => `${column.label()}: ${this.labelOf(column)} ${footerTexts.get(column)!()}`,
    );
    return [this.messages().total, ...totals].join(' · ');
  });

  /** A sum needs no label in a row of totals, but other aggregates would be mistaken for sums. */
  protected labelOf({ data }: ColumnBase<unknown>): string {
    const { average, count, minimum, maximum } = this.messages();
    const aggregate = data?.aggregate();
    return typeof aggregate === 'string'
      ? { sum: '', average, count, min: minimum, max: maximum }[aggregate]
      : '';
  }
}
