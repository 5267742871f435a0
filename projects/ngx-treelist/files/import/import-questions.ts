import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { TreeListIntl, ɵimportMessages, ɵinjectMessages } from 'ngx-treelist';
import { ImportSession } from './import-session';
import { mayStartWithYear, Question, readingsOf } from './questions';

const MOST_NAMED = 3;

/** Asks the user how to read ambiguous dates and numbers. */
@Component({
  selector: 'tl-import-questions',
  template: `
    @for (question of questions(); track question.option) {
      <!-- The form keeps these radio buttons apart from the page's. -->
      <form class="tl-import-question" [class.tl-open]="!session.answers()[question.option]">
        <fieldset>
          <legend>{{ question.text }}</legend>
          @for (answer of question.answers; track answer.value) {
            <label>
              <input
                type="radio"
                name="answer"
                class="tl-checkbox"
                [checked]="session.answers()[question.option] === answer.value"
                (change)="choose(question.option, answer.value)"
                (keydown.enter)="$event.preventDefault()"
              />{{ answer.label }}
              @if (answer.reading) {
                <bdi>{{ answer.reading }}</bdi>
              }
            </label>
          }
          @if (!session.answers()[question.option]) {
            <small>{{ messages().importAnswerFirst }}</small>
          }
        </fieldset>
      </form>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ImportQuestions {
  protected readonly session = inject(ImportSession);
  protected readonly messages = ɵinjectMessages(ɵimportMessages);
  private readonly locale = inject(TreeListIntl).locale;

  protected readonly questions = computed(() =>
    this.session.questions().map((question) => {
      const { importDateOrders, importDecimals, importAsText, importQuestion } = this.messages();
      const { ymd, ...yearLast } = importDateOrders;
      const dateOrders = question.columns.some(mayStartWithYear) ? { ...yearLast, ymd } : yearLast;
      const labels = {
        ...(question.option === 'decimal' ? importDecimals : dateOrders),
        text: importAsText,
      };
      const readings = readingsOf(question, this.locale());
      const titles = question.columns.map(({ title }, at) => (at < MOST_NAMED ? title : '…'));
      return {
        option: question.option,
        text: importQuestion(question.example, titles.slice(0, MOST_NAMED + 1).join(', ')),
        answers: Object.entries(labels).map(([value, label]) => ({ value, label, reading: readings[value] })),
      };
    }),
  );

  protected choose(option: Question['option'], answer: string): void {
    this.session.answer({ [option]: answer });
  }
}
