import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ɵexportMessages, ɵFocus, ɵinjectMessages } from 'ngx-treelist';
import { Job } from '../job';
import { ProgressBar } from '../progress-bar';

/** The bar below the rows while a long export runs. */
@Component({
  selector: 'tl-export-status',
  imports: [ProgressBar],
  template: `
    @if (job.progress() !== null) {
      <tl-progress-bar
        [label]="messages().exporting"
        [stopLabel]="messages().stopExport"
        [value]="job.progress()!"
        (stop)="job.cancel(); focus.focusTabStop()"
      />
    }
  `,
  styles: `
    tl-progress-bar {
      padding: 6px var(--_padding);
      border-top: 1px solid var(--_border);
      background: var(--_header);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ExportStatus {
  protected readonly job = inject(Job);
  protected readonly focus = inject(ɵFocus);
  protected readonly messages = ɵinjectMessages(ɵexportMessages);
}
