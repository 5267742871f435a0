import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  linkedSignal,
  signal,
} from '@angular/core';
import type { ColumnFilter, FilterCondition } from 'ngx-treelist/core';
import type { TreeListColumn } from '../../model/column';
import { ListedRows } from '../../model/listed-rows';
import { Icon, ICONS } from '../../shared/icon';
import { filteringMessages } from '../../shared/texts/filtering-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { TypingPause } from '../../shared/typing-pause';
import { isComposing } from '../../shared/widgets';
import { Focus } from '../../viewport/focus';
import { ColumnFilters, sameJson } from './column-filters';
import { ConditionDraft, conditionOf, draftOf, isDraftable } from './condition-draft';
import { customOperator } from './custom-operators';
import { FUNNEL_ICON, OPERATOR_ICONS } from './filter-icons';
import { OperandField } from './operand-field';
import { OperatorSelect } from './operator-select';
import { Operator, operatorLabels, takesValue } from './operators';

const TYPING_PAUSE_MS = 250;

/** One column's field in the filter row. */
@Component({
  selector: 'tl-filter-cell',
  imports: [Icon, OperandField, OperatorSelect],
  templateUrl: './filter-cell.html',
  host: { '[class.tl-filtered]': 'filter()', '(keydown)': 'onKeydown($event)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FilterCell<T> {
  readonly column = input.required<TreeListColumn<T>>();

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly filters = inject<ColumnFilters<T>>(ColumnFilters);
  private readonly focus = inject<Focus<T>>(Focus);
  private readonly listedRows = inject(ListedRows);
  private readonly rejected = signal<ConditionDraft | null>(null);
  private isEdited = false;
  protected readonly messages = injectMessages(filteringMessages);
  protected readonly clearIcon = ICONS.cancel;
  protected readonly pause = new TypingPause(() => this.apply(), TYPING_PAUSE_MS);
  protected readonly filter = computed(() => this.filters.of(this.column()), { equal: sameJson });

  /** The filter's only condition, if it is one that the field can show. */
  private readonly condition = computed<FilterCondition | undefined>(() => {
    const conditions = this.filter()?.conditions ?? [];
    return conditions.length === 1 && isDraftable(this.column(), conditions[0]) ? conditions[0] : undefined;
  });

  protected readonly draft = linkedSignal<ColumnFilter | undefined, ConditionDraft>({
    source: this.filter,
    computation: (_, previous) => {
      // Text such as "1." stays as the user typed it, as long as it means the same as the filter.
      const isCurrent =
        previous &&
        isDraftable(this.column(), previous.value) &&
        sameJson(conditionOf(this.column(), previous.value), this.condition() ?? null);
      return isCurrent ? previous.value : draftOf(this.column(), this.condition());
    },
  });
  protected readonly operatorIcon = computed(() => {
    const { operator } = this.draft();
    return OPERATOR_ICONS[operator] ?? customOperator(this.column(), operator)?.icon ?? FUNNEL_ICON;
  });
  protected readonly isUnreadable = computed(() => this.rejected() === this.draft());
  protected readonly isSet = computed(() => !!(this.filter() || this.draft().text));

  /** The placeholder for a filter that the field cannot show as text. */
  protected readonly summary = computed(() => {
    const { operator } = this.draft();
    if (!takesValue(this.column(), operator)) return operatorLabels(this.column(), this.messages())[operator];
    const conditions = this.filter()?.conditions;
    if (!conditions || this.condition()) return '';
    const values = conditions.length === 1 && conditions[0].value;
    if (!Array.isArray(values)) return this.messages().filterConditionCount(conditions.length);
    return (
      (values.length === 1 && this.column().textOf(values[0])) ||
      this.messages().filterValueCount(values.length)
    );
  });

  protected edit(change: Partial<ConditionDraft>): void {
    this.isEdited = true;
    this.draft.update((draft) => ({ ...draft, ...change }));
  }

  protected pickOperator(operator: Operator): void {
    this.edit({ operator });
    this.pause.skip();
  }

  protected clear(): void {
    this.element.parentElement!.focus({ preventScroll: true });
    this.edit(draftOf(this.column()));
    this.pause.skip();
  }

  protected onKeydown(event: KeyboardEvent): void {
    if (isComposing(event) || !(event.target as Element).matches('input')) return;
    if (!['Enter', 'ArrowDown', 'Escape', 'Tab'].includes(event.key)) return;
    this.pause.skip();
    if (event.key === 'Escape' || event.key === 'Tab') return;
    event.preventDefault();
    const first = event.key === 'ArrowDown' && !this.isUnreadable() && this.listedRows.at(0);
    if (first) this.focus.moveTo({ key: first.key });
  }

  private async apply(): Promise<void> {
    // Tabbing through an empty field must not remove a filter that was set in the menu.
    if (!this.isEdited) return;
    this.isEdited = false;
    const condition = conditionOf(this.column(), this.draft());
    if (condition === undefined) return this.rejected.set(this.draft());
    const isApplied = await this.filters.set(this.column(), { conditions: condition ? [condition] : [] });
    if (!isApplied) this.draft.set(draftOf(this.column(), this.condition()));
  }
}
