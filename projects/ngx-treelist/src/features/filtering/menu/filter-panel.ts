import { DIALOG_DATA, DialogRef } from '@angular/cdk/dialog';
import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import type { ColumnFilter } from 'ngx-treelist/core';
import type { TreeListColumn } from '../../../model/column';
import { kindOf, PlainValue, plainWriter } from '../../../model/value-kind';
import { filteringMessages } from '../../../shared/texts/filtering-messages';
import { injectMessages } from '../../../shared/tree-list-intl';
import { ColumnFilters } from '../column-filters';
import { ConditionDraft, conditionOf, draftOf } from '../condition-draft';
import { OperandField } from '../operand-field';
import { OperatorSelect } from '../operator-select';
import { ValueChecklist } from './value-checklist';

export type PanelResult = Omit<ColumnFilter, 'field'>;

/** A column's filter, either as values to keep or as conditions. */
@Component({
  selector: 'tl-filter-panel',
  imports: [OperandField, OperatorSelect, ValueChecklist],
  templateUrl: './filter-panel.html',
  styleUrl: './filter-panel.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FilterPanel<T> {
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  protected readonly column = inject<TreeListColumn<T>>(DIALOG_DATA);
  protected readonly dialog = inject<DialogRef<PanelResult>>(DialogRef);
  protected readonly messages = injectMessages(filteringMessages);

  private readonly filter = inject<ColumnFilters<T>>(ColumnFilters).of(this.column);
  private readonly values = this.filter?.conditions.find(({ operator }) => operator === 'in')?.value as
    unknown[] | undefined;
  private readonly conditions = this.filter?.conditions.filter(({ operator }) => operator !== 'in') ?? [];

  protected readonly showsValues = signal(
    this.filter ? !!this.values : ['text', 'choice', 'boolean'].includes(kindOf(this.column)),
  );
  protected readonly ticked = signal<ReadonlySet<PlainValue>>(
    new Set(this.values?.map(plainWriter(this.column))),
  );
  protected readonly logic = signal(this.filter?.logic ?? 'and');
  /** Two, or as many as the app has set. */
  protected readonly drafts = signal(
    Array.from({ length: Math.max(2, this.conditions.length) }, (_, at) =>
      draftOf(this.column, this.conditions[at]),
    ),
  );
  protected readonly rejected = signal<readonly ConditionDraft[]>([]);

  protected edit(at: number, change: Partial<ConditionDraft>): void {
    this.drafts.update((drafts) =>
      drafts.map((draft, index) => (index === at ? { ...draft, ...change } : draft)),
    );
  }

  protected apply(event: Event): void {
    event.preventDefault();
    if (this.showsValues()) {
      const value = [...this.ticked()];
      return this.dialog.close({ conditions: value.length ? [{ operator: 'in', value }] : [] });
    }
    const read = this.drafts().map((draft) => conditionOf(this.column, draft));
    if (read.includes(undefined)) {
      this.rejected.set(this.drafts().filter((_, at) => read[at] === undefined));
      const fields = this.element.querySelectorAll<HTMLElement>('tl-operand-field .tl-input');
      return fields[read.indexOf(undefined)].focus();
    }
    const conditions = read.filter((condition) => !!condition);
    this.dialog.close(conditions.length > 1 ? { logic: this.logic(), conditions } : { conditions });
  }
}
