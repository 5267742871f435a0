import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import { ChangeDetectionStrategy, Component, inject, ViewEncapsulation } from '@angular/core';

export interface Question<V> {
  readonly title: string;
  readonly detail?: string;
  /** The first has the focus, so it should be the harmless one. */
  readonly answers: readonly { label: string; value?: V; tone?: 'primary' | 'danger' }[];
}

@Component({
  selector: 'tl-question-dialog',
  template: `
    <h2 class="tl-dialog-title" [id]="dialog.config.ariaLabelledBy">{{ question.title }}</h2>
    @if (question.detail) {
      <p class="tl-dialog-body" [id]="dialog.config.ariaDescribedBy">{{ question.detail }}</p>
    }
    <div class="tl-dialog-actions">
      @for (answer of question.answers; track answer) {
        <button
          type="button"
          class="tl-button"
          [class]="answer.tone ? 'tl-' + answer.tone : ''"
          (click)="dialog.close(answer.value)"
        >
          {{ answer.label }}
        </button>
      }
    </div>
  `,
  styleUrl: './dialog.css',
  host: { class: 'tl-dialog' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class QuestionDialog {
  protected readonly question = inject<Question<unknown>>(DIALOG_DATA);
  protected readonly dialog = inject(DialogRef);
}
