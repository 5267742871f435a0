import { ChangeDetectionStrategy, Component, inject, ViewEncapsulation } from '@angular/core';
import { TreeListCommand } from '../../editing/commands/command-button';
import { batchMessages } from '../../shared/texts/batch-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { BatchState } from './batch-state';

/** Counts the staged rows, and offers to save or discard them. */
@Component({
  selector: 'tl-batch-bar',
  imports: [TreeListCommand],
  template: `
    @if (batch.isSaving()) {
      <span class="tl-spinner"></span>
    }
    <span class="tl-batch-count">{{ messages().stagedCount(batch.count()) }}</span>
    <button tlCommand="discardBatch" icon="none">{{ messages().discardBatch }}</button>
    <button tlCommand="saveBatch" class="tl-primary">{{ messages().saveBatch }}</button>
  `,
  styleUrl: './batch.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class BatchBar {
  protected readonly batch = inject(BatchState);
  protected readonly messages = injectMessages(batchMessages);
}
