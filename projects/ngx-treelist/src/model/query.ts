import { afterRenderEffect, computed, inject, Injectable, signal, untracked } from '@angular/core';
import {
  fieldReader,
  FilterRule,
  filterTest,
  isBlank,
  loosePattern,
  naturalOrder,
  RowSearch,
  SortRule,
  sortValue,
  textType,
  ValueAccess,
} from 'ngx-treelist/core';
import { Notices } from '../shared/notices';
import { Registry } from '../shared/registry';
import { listMessages } from '../shared/texts/list-messages';
import { injectMessages } from '../shared/tree-list-intl';
import type { TreeListColumn } from './column';
import { ColumnLayout } from './column-layout';
import { EditGate } from './edit-gate';
import { injectInputs } from './tree-list-inputs';

const NO_RULES: readonly never[] = [];

interface SearchRule<T> extends FilterRule<T> {
  readonly scope: object;
  readonly search: string;
}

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
    this.search() ? new RegExp(`(${loosePattern(this.search())})`, 'i') : null,
  );

  /** Orders siblings ahead of the user's sort, as folders before files. */
  readonly grouping = signal<SortRule<T> | null>(null);
  /** Orders the top-level rows ahead of everything else. It may read signals. */
  readonly topLevelRules = new Registry<() => readonly SortRule<T>[]>();
  readonly sortRules = computed<readonly SortRule<T>[]>(() => {
    const grouping = this.grouping();
    const leading = [this.topLevelRules.last()?.() ?? [], grouping ?? []].flat();
    return leading.length ? [...leading, ...this.columnRules()] : this.columnRules();
  });

  private readonly columnRules = computed<readonly SortRule<T>[]>(() => {
    if (!this.sort()?.length) return NO_RULES;
    return this.sort().map(({ field, direction }) => {
      const { read, type } = this.accessTo(field, true);
      const compare = this.layout.byField(field)?.compare();
      return {
        value: compare ? read : (item) => sortValue(read(item), type),
        compare: compare ?? naturalOrder(this.collator()),
        descending: direction === 'desc',
      };
    });
  });

  /** The app's own test of a row. It may read signals. */
  readonly rowTests = new Registry<() => ((item: T) => boolean) | undefined>();
  /** Makes the test for a condition with a custom operator. It may read signals. */
  readonly customTests = new Registry<NonNullable<Parameters<typeof filterTest>[3]>>();

  /** All that a filter rule depends on, apart from the search text. */
  private readonly scope = computed(() => ({
    filters: (this.filters() ?? [])
      .flatMap((filter) => {
        const { read, type } = this.accessTo(filter.field);
        const test = filterTest(filter, type, this.collator(), this.customTests.last());
        return test ? [(item: T): boolean => test(read(item), item)] : [];
      })
      .concat(this.rowTests.last()?.() ?? []),
    searched: this.isSearching()
      ? this.layout
          .chosen()
          .flatMap(({ data }) => data ?? [])
          .filter((column) => column.searchable() && !column.type().startsWith('image'))
          .map((column) => this.accessTo(column.id(), true))
      : [],
  }));
  private readonly isSearching = computed(() => !!this.search());

  readonly filterRule = computed<SearchRule<T> | null>(() => {
    const [scope, search] = [this.scope(), this.search()];
    const rowSearch = search ? new RowSearch(search, scope.searched) : null;
    const tests = rowSearch ? [...scope.filters, (item: T) => rowSearch.matches(item)] : scope.filters;
    if (!tests.length) return null;
    return {
      scope,
      search,
      matches: tests.length === 1 ? tests[0] : (item) => tests.every((test) => test(item)),
      markMatches: !rowSearch
        ? undefined
        : (items, marks, start, end) => {
            rowSearch.markMatches(items, marks, start, end);
            for (const test of scope.filters)
              for (let at = start; at < end; at++) if (marks[at] && !test(items[at])) marks[at] = 0;
          },
      keepDescendants: this.inputs.keepDescendants(),
      // The app's own test may be there for good.
      keepsExpansion: tests.length === 1 && tests[0] === this.rowTests.last()?.(),
      narrows: (other: SearchRule<T>) =>
        other.scope === scope && search.includes(other.search) && search === search.normalize(),
    };
  });

  constructor() {
    this.dropFiltersWithTheirColumns();
  }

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

  /** `asShown` reads a blank value as the label of its option, if it has one. */
  private accessTo(field: string, asShown = false): ValueAccess<T> {
    const column = this.layout.byField(field);
    if (!column) return { read: fieldReader(field), type: textType };
    const [read, type, blankText] = [column.trackedRead(), column.valueType(), column.blankText()];
    if (!asShown || !blankText || column.compare()) return { read, type };
    return { read: (item) => (isBlank(read(item)) ? blankText : read(item)), type };
  }

  /** Nothing would show that the filter is there, or let the user clear it. */
  private dropFiltersWithTheirColumns(): void {
    let before: readonly string[] = [];
    afterRenderEffect(() => {
      const ids = this.layout.all().map((column) => column.id());
      const gone = before.filter((id) => !ids.includes(id));
      const filters = untracked(this.inputs.filters) ?? [];
      const kept = filters.filter(({ field }) => !gone.includes(field));
      before = ids;
      if (kept.length < filters.length) untracked(() => this.inputs.filters.set(kept));
    });
  }
}
