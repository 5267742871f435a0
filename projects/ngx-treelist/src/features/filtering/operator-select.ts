import { ChangeDetectionStrategy, Component, computed, input, output } from '@angular/core';
import type { TreeListColumn } from '../../model/column';
import { filteringMessages } from '../../shared/texts/filtering-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { Operator, operatorLabels, operatorsOf } from './operators';

@Component({
  selector: 'tl-operator-select',
  template: `
    <select
      #list
      class="tl-input"
      [attr.aria-label]="label()"
      [title]="labels()[operator()]"
      (change)="picked.emit(operators()[list.selectedIndex])"
    >
      @for (option of operators(); track option) {
        <option [value]="option" [selected]="option === operator()">{{ labels()[option] }}</option>
      }
    </select>
    <ng-content />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OperatorSelect<T> {
  readonly column = input.required<TreeListColumn<T>>();
  readonly operator = input.required<Operator>();
  readonly label = input.required<string>();
  readonly picked = output<Operator>();

  private readonly messages = injectMessages(filteringMessages);
  protected readonly operators = computed(() => operatorsOf(this.column()));
  protected readonly labels = computed(() => operatorLabels(this.column(), this.messages()));
}
