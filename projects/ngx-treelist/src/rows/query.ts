import { computed, inject, Injectable, signal } from '@angular/core';
import {
  fieldReader,
  FilterRule,
  filterTest,
  isBlank,
  literalPattern,
  naturalOrder,
  searchTest,
  SortRule,
  sortValue,
  textType,
  ValueType,
} from 'ngx-treelist/core';
import type { TreeListColumn } from '../columns/column';
import { ColumnLayout } from '../columns/column-layout';
import { EditGate } from '../editing/edit-gate';
import { listMessages } from '../i18n/list-messages';
import { injectMessages } from '../i18n/tree-list-intl';
import { Notices } from '../tree-list/notices';
import { injectInputs } from '../tree-list/tree-list-inputs';

const NO_RULES: readonly never[] = [];

/** The sort, search and filters in force, and the rules that they make for the model. */
@Injectable()
export class Query<T> {
  private readonly inputs = injectInputs<T>();
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly gate = inject(EditGate);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(listMessages);
  private readonly heldSearch = this.gate.held(this.inputs.search);
  private readonly collator = computed(
    () => new Intl.Collator(this.inputs.activeLocale(), { numeric: true }),
  );

  readonly sort = this.gate.held(this.inputs.sort);
  readonly filters = this.gate.held(this.inputs.filters);
  readonly search = computed(() => (this.heldSearch() ?? '').trim());
  /** Splits a cell's text at the search's matches. */
  readonly highlight = computed(() =>
    this.search() ? new RegExp(`(${literalPattern(this.search())})`, 'i') : null,
  );

  /** Orders siblings ahead of the user's sort, as folders before files. */
  readonly grouping = signal<SortRule<T> | null>(null);
  readonly sortRules = computed<readonly SortRule<T>[]>(() => {
    const grouping = this.grouping();
    return grouping ? [grouping, ...this.columnRules()] : this.columnRules();
  });

  private readonly columnRules = computed<readonly SortRule<T>[]>(() => {
    if (!this.sort()?.length) return NO_RULES;
    return this.sort().map(({ field, direction }) => {
      const { read, type } = this.accessTo(field);
      const compare = this.layout.byField(field)?.compare();
      return {
        value: compare ? read : (item) => sortValue(read(item), type),
        compare: compare ?? naturalOrder(this.collator()),
        descending: direction === 'desc',
      };
    });
  });

  readonly filterRule = computed<FilterRule<T> | null>(() => {
    const tests = (this.filters() ?? []).flatMap((filter) => {
      const { read, type } = this.accessTo(filter.field);
      const test = filterTest(filter, type, this.collator());
      return test ? [(item: T): boolean => test(read(item))] : [];
    });
    if (this.search()) tests.push(this.searchFor(this.search()));
    if (!tests.length) return null;
    const matches = tests.length === 1 ? tests[0] : (item: T): boolean => tests.every((test) => test(item));
    return { matches, keepDescendants: this.inputs.keepDescendants() };
  });

  isSortable(column: TreeListColumn<T> | null): column is TreeListColumn<T> {
    return !!column && this.inputs.sortable() && column.sortable();
  }

  /** Steps a column through ascending, descending and unsorted. */
  cycleSort(column: TreeListColumn<T>, keepOthers: boolean): void {
    const direction = this.sort()?.find(({ field }) => field === column.id())?.direction;
    this.sortBy(column, direction === 'asc' ? 'desc' : direction ? null : 'asc', keepOthers);
  }

  sortBy(column: TreeListColumn<T>, direction: 'asc' | 'desc' | null, keepOthers: boolean): void {
    this.gate.run(() => {
      const field = column.id();
      const sort = keepOthers ? [...(this.sort() ?? [])] : [];
      const at = sort.findIndex((other) => other.field === field);
      sort.splice(at < 0 ? sort.length : at, 1, ...(direction ? [{ field, direction }] : []));
      this.inputs.sort.set(sort);
      const { sortedAscending, sortedDescending, sortCleared } = this.messages();
      const describe = direction === 'asc' ? sortedAscending : direction ? sortedDescending : sortCleared;
      this.notices.announce(describe(column.label()));
    });
  }

  private accessTo(field: string): { read: (item: T) => unknown; type: ValueType } {
    const column = this.layout.byField(field);
    return { read: column?.read() ?? fieldReader(field), type: column?.valueType() ?? textType };
  }

  private searchFor(text: string): (item: T) => boolean {
    const columns = this.layout.dataColumns().flatMap((column) => {
      const test =
        column.searchable() && !column.type().startsWith('image') && searchTest(text, column.valueType());
      return test ? [{ read: column.read(), test }] : [];
    });
    return (item) => {
      for (const { read, test } of columns) {
        const value = read(item);
        if (!isBlank(value) && test(value)) return true;
      }
      return false;
    };
  }
}
