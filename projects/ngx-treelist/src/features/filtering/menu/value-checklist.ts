import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  model,
  resource,
  signal,
  untracked,
} from '@angular/core';
import type { TreeListColumn } from '../../../model/column';
import { Rows } from '../../../model/rows';
import { injectInputs } from '../../../model/tree-list-inputs';
import type { PlainValue } from '../../../model/value-kind';
import { filteringMessages } from '../../../shared/texts/filtering-messages';
import { injectMessages } from '../../../shared/tree-list-intl';
import { DistinctValues, distinctValues } from './distinct-values';

const PAGE = 7;

/** The values of a column, to tick those to keep. */
@Component({
  selector: 'tl-value-checklist',
  templateUrl: './value-checklist.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ValueChecklist<T> {
  readonly column = input.required<TreeListColumn<T>>();
  readonly ticked = model.required<ReadonlySet<PlainValue>>();

  private readonly rows = inject<Rows<T>>(Rows);
  private readonly locale = injectInputs().activeLocale;
  protected readonly messages = injectMessages(filteringMessages);
  protected readonly search = signal('');

  protected readonly scan = resource({
    params: () => ({ search: this.search().trim() }),
    loader: ({ params: { search }, abortSignal }) =>
      untracked(() => {
        const column = this.column();
        const known = [...this.ticked(), ...(column.choices() ?? []).map(({ value }) => value)];
        const scan = { column, known, search, locale: this.locale() };
        const remote = this.rows.remote();
        if (!remote) return distinctValues({ ...scan, items: this.rows.model().index.items }, abortSignal);
        return remote.valuesOf(column.field(), search, abortSignal).then(async ({ values, hasMore }) => {
          const found = await distinctValues(
            { ...scan, items: [], known: [...known, ...values] },
            abortSignal,
          );
          return { ...found, hasMore: hasMore || found.hasMore };
        });
      }),
  });
  /** The last result stays while the next one loads, so that the list does not flicker. */
  private readonly found = linkedSignal<DistinctValues | undefined, DistinctValues | undefined>({
    source: this.scan.value,
    computation: (found, previous) => found ?? previous?.value,
  });
  protected readonly values = computed(() => this.found()?.values ?? []);
  /** The list is one tab stop. */
  protected readonly stop = linkedSignal({ source: this.values, computation: () => 0 });
  protected readonly tickedShown = computed(
    () => this.values().filter((value) => this.ticked().has(value)).length,
  );

  protected readonly note = computed(() => {
    const { filterMoreValues, filterNoValues, filterValueCount } = this.messages();
    const found = this.found();
    if (!found) return '';
    if (found.hasMore) return filterMoreValues;
    return found.values.length ? filterValueCount(found.values.length) : filterNoValues;
  });

  protected tick(values: readonly PlainValue[], isOn: boolean): void {
    const ticked = new Set(this.ticked());
    for (const value of values) {
      if (isOn) ticked.add(value);
      else ticked.delete(value);
    }
    this.ticked.set(ticked);
  }

  protected move(event: KeyboardEvent, from: number, list: HTMLElement): void {
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: PAGE,
      PageUp: -PAGE,
      End: Infinity,
      Home: -Infinity,
    };
    if (!steps[event.key]) return;
    event.preventDefault();
    const boxes = list.querySelectorAll('input');
    boxes[Math.max(0, Math.min(boxes.length - 1, from + steps[event.key]))]?.focus();
  }
}
