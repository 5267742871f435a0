import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import type { TreeListColumn } from '../../model/column';
import { filteringMessages } from '../../shared/texts/filtering-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { choiceTexts, ConditionDraft, exampleText } from './condition-draft';
import { takesValue } from './operators';

let nextId = 0;

/** The value of a condition: picked where the column has choices, else typed. */
@Component({
  selector: 'tl-operand-field',
  template: `
    @if (choices(); as choices) {
      <select
        #list
        class="tl-input"
        [class.tl-unset]="!text()"
        [attr.aria-label]="label()"
        [disabled]="!isNeeded()"
        (change)="picked.emit(list.value)"
      >
        <option value="" [selected]="!text()">{{ placeholder() || messages().filterAll }}</option>
        @for (choice of choices; track $index) {
          <option [value]="choice" [selected]="choice === text()">{{ choice }}</option>
        }
      </select>
    } @else {
      <input
        #field
        type="text"
        class="tl-input"
        autocomplete="off"
        spellcheck="false"
        [attr.aria-label]="label()"
        [attr.aria-invalid]="invalid() || null"
        [attr.aria-describedby]="invalid() ? errorId : null"
        [disabled]="!isNeeded()"
        [placeholder]="placeholder()"
        [value]="text()"
        (input)="typed.emit(field.value)"
      />
    }
    @if (invalid()) {
      <span class="tl-filter-error" role="alert" [id]="errorId">{{ error() }}</span>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OperandField<T> {
  readonly column = input.required<TreeListColumn<T>>();
  readonly draft = input.required<ConditionDraft>();
  readonly label = input.required<string>();
  readonly placeholder = input('');
  readonly invalid = input(false);
  readonly typed = output<string>();
  readonly picked = output<string>();

  protected readonly errorId = `tl-filter-error-${nextId++}`;
  protected readonly messages = injectMessages(filteringMessages);
  protected readonly choices = computed(() => choiceTexts(this.column()));
  protected readonly isNeeded = computed(() => takesValue(this.column(), this.draft().operator));
  protected readonly text = computed(() => (this.isNeeded() ? this.draft().text : ''));
  protected readonly error = computed(() => this.messages().filterUnreadable(exampleText(this.column())));
}
