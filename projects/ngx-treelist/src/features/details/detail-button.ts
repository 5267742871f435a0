import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import { Extensions } from '../../model/extensions';
import type { RowView } from '../../model/row-view';
import { Icon } from '../../shared/icon';
import { detailsMessages } from '../../shared/texts/details-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { DetailPanel } from './detail-panel';
import { DETAILS_ICON, injectDetails } from './details';

/** The button in a row that opens its panel. */
@Component({
  selector: 'tl-detail-button',
  imports: [Icon],
  template: `
    @if (details.hasPanel(row().key)) {
      <button
        type="button"
        class="tl-button tl-quiet"
        tabindex="-1"
        [title]="messages().details"
        [attr.aria-label]="messages().details"
        [attr.aria-expanded]="isOpen()"
        (click)="details.toggle(row().key)"
      >
        <tl-icon [path]="icon" />
      </button>
    }
  `,
  styleUrl: './details.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class DetailButton<T> {
  readonly row = input.required<RowView<T>>();

  protected readonly details = injectDetails<T>();
  protected readonly messages = injectMessages(detailsMessages);
  protected readonly icon = DETAILS_ICON;
  protected readonly isOpen = computed(() => this.details.isOpen(this.row().key));
}

/** Puts the buttons and the open panels into the rows. */
export class DetailViews {
  constructor() {
    const [extensions, details] = [inject(Extensions), injectDetails()];
    extensions.treeCellParts.add(DetailButton, { when: details.hasButtons });
    extensions.rowPanels.add(({ key }) => (details.isOpen(key) ? DetailPanel : null), {
      when: details.isAnyOpen,
    });
  }
}
