import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Band } from '../../grid/band';
import { PinnedModel } from './pinned-model';
import { PinnedRow } from './pinned-row';

@Component({
  selector: 'tl-top-rows',
  imports: [Band, PinnedRow],
  template: `
    @for (pinned of model.top(); track pinned.band) {
      <tl-pinned-row [tlBand]="pinned.band" [row]="pinned.row" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TopRows {
  protected readonly model = inject(PinnedModel);
}

@Component({
  selector: 'tl-bottom-rows',
  imports: [Band, PinnedRow],
  template: `
    @for (pinned of model.bottom(); track pinned.band) {
      <tl-pinned-row [tlBand]="pinned.band" [row]="pinned.row" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BottomRows {
  protected readonly model = inject(PinnedModel);
}
