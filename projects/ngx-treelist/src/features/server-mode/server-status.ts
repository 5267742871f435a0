import { ChangeDetectionStrategy, Component, computed, inject, ViewEncapsulation } from '@angular/core';
import { IncompleteBlockError } from 'ngx-treelist/core';
import { refusalFrom } from '../../changes/refusal';
import { showLoadError } from '../../grid/load-error';
import { Rows } from '../../model/rows';
import { Icon, ICONS } from '../../shared/icon';
import { editingMessages } from '../../shared/texts/editing-messages';
import { serverMessages } from '../../shared/texts/server-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Focus } from '../../viewport/focus';
import { ServerFeed } from './server-feed';
import { ServerReads } from './server-reads';
import { ServerTotals } from './server-totals';

/** Shows a status while rows are missing or may be out of date. It also carries the styles of placeholders. */
@Component({
  selector: 'tl-server-status',
  imports: [Icon],
  template: `
    @if (hasRows() && problem(); as problem) {
      <div class="tl-notice">
        <tl-icon [path]="alert" />
        <span role="alert">{{ problem }}</span>
        <button type="button" class="tl-button" (click)="retry()">{{ messages().retry }}</button>
      </div>
    }
    <div role="status">
      @if (feed.isDisconnected() && !problem()) {
        @let outage = feed.outage();
        <div class="tl-reconnecting">
          @if (outage?.reason) {
            <tl-icon [path]="alert" />
          } @else {
            <span class="tl-spinner"></span>
          }
          {{ outage?.reason || messages().reconnecting }}
          @if (outage?.retry) {
            <button type="button" class="tl-button" (click)="focus.focusTabStop(); outage!.retry!()">
              {{ messages().retry }}
            </button>
          }
        </div>
      }
    </div>
  `,
  styleUrl: './server-status.css',
  host: { '(window:online)': 'feed.retry()' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ServerStatus {
  private readonly reads = inject(ServerReads);
  private readonly rows = inject(Rows);
  private readonly totals = inject(ServerTotals);
  protected readonly focus = inject(Focus);
  protected readonly feed = inject(ServerFeed);
  protected readonly messages = injectMessages({ ...editingMessages, ...serverMessages });
  protected readonly alert = ICONS.alert;

  protected readonly problem = computed(() => {
    const { rowsNotLoaded, totalsNotLoaded, rowsUnsettled } = this.messages();
    const failure = this.reads.failure() ?? (this.feed.isDisconnected() ? null : this.totals.failure());
    if (!failure) return '';
    const reason =
      failure.error instanceof IncompleteBlockError ? rowsUnsettled : refusalFrom(failure.error, '').message;
    return (this.reads.failure() ? rowsNotLoaded : totalsNotLoaded)(reason ?? '').trim();
  });

  protected readonly hasRows = computed(() => this.rows.model().index.rowCount > 0);

  constructor() {
    showLoadError({
      text: computed(() => (this.hasRows() ? null : this.problem())),
      retry: () => this.feed.retry(),
    });
  }

  protected retry(): void {
    this.feed.retry();
    // The button is about to go. Scrolling to the tab stop would leave the rows that were asked for.
    this.focus.setTabStop({ band: null, key: null, column: this.focus.stop().column });
    this.focus.focusTabStop();
  }
}
