import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { refusalText } from '../../changes/refusal';
import type { RowView } from '../../model/row-view';
import { batchMessages } from '../../shared/texts/batch-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { BatchState } from './batch-state';

const LABELS = {
  created: 'markCreated',
  updated: 'markUpdated',
  moved: 'markMoved',
  deleted: 'markDeleted',
} as const;

/** Says in a word what is staged for a row, so that colour is not the only sign. */
@Component({
  selector: 'tl-batch-mark',
  template: '{{ label() }}',
  host: { '[attr.data-state]': 'error() ? "failed" : state()', '[attr.title]': 'error()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BatchMark<T> {
  readonly row = input.required<RowView<T>>();

  private readonly batch = inject<BatchState<T>>(BatchState);
  private readonly messages = injectMessages(batchMessages);
  protected readonly state = computed(() => this.batch.watched().stateOf(this.row().node));
  protected readonly error = computed(() => {
    const error = this.batch.errorOf(this.row().node);
    return error ? refusalText(error) || this.messages().markFailed : null;
  });
  protected readonly label = computed(() => {
    const state = this.state();
    return state ? this.messages()[this.error() ? 'markFailed' : LABELS[state]] : '';
  });
}
