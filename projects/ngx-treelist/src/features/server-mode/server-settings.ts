import { computed, inject, Injectable, InjectionToken, Injector, Signal } from '@angular/core';
import { ColumnFilter, isBlank } from 'ngx-treelist/core';
import { ColumnLayout } from '../../model/column-layout';
import { Query } from '../../model/query';
import { injectInputs } from '../../model/tree-list-inputs';
import type { TreeListServerQuery, TreeListServerSource } from './server-source';

interface ServerInputs<T> {
  readonly serverSource: Signal<TreeListServerSource<T>>;
  readonly blockSize: Signal<number>;
  readonly cacheSize: Signal<number>;
}

export const SERVER_INPUTS = new InjectionToken<ServerInputs<unknown>>('ServerInputs');

export const BY_VALUE = {
  equal: (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b),
};

export function isFiltered({ search, filters }: TreeListServerQuery): boolean {
  return !!search || filters.length > 0;
}

/** What server mode's parts need of the list's inputs. */
@Injectable()
export class ServerSettings<T> {
  private readonly inputs = injectInputs<T>();
  private readonly listQuery = inject(Query);
  private readonly layout = inject(ColumnLayout);
  private readonly injector = inject(Injector);
  /** The directive is looked up lazily, since it is still injecting its services when this one is created. */
  private readonly directive = computed(() => this.injector.get<ServerInputs<T>>(SERVER_INPUTS));

  readonly source = computed(() => this.directive().serverSource());
  readonly blockSize = computed(() => this.directive().blockSize());
  readonly cacheSize = computed(() => this.directive().cacheSize());

  readonly fields = computed(() => ({
    idField: this.inputs.idField(),
    parentIdField: this.inputs.parentIdField() ?? 'parentId',
  }));

  readonly query = computed<TreeListServerQuery>(() => {
    const search = this.listQuery.search();
    const filters = (this.listQuery.filters() ?? [])
      .map((filter) => this.withoutUnknownOperators(filter))
      .filter(({ conditions }) =>
        conditions.some(
          ({ operator, value }) => /^(blank$|notBlank$|custom:)/.test(operator) || !isBlank(value),
        ),
      );
    const searched = this.layout
      .dataColumns()
      .filter((column) => search && column.searchable() && !column.value());
    return {
      sort: this.listQuery.sort() ?? [],
      filters,
      search,
      // The fields are sorted, so that moving a column does not change the query.
      searchFields: searched.map((column) => column.field()).sort(),
      keepDescendants: (!!search || filters.length > 0) && this.inputs.keepDescendants(),
    };
  }, BY_VALUE);

  /** A stored filter may name a custom operator that is gone, and the server would refuse the whole query. */
  private withoutUnknownOperators(filter: ColumnFilter): ColumnFilter {
    const testOf = this.listQuery.customTests.last();
    const conditions = filter.conditions.filter(
      (condition) => !/^custom:/.test(condition.operator) || testOf?.(condition, filter.field),
    );
    return { ...filter, conditions };
  }
}
