import { inject, provideEnvironmentInitializer, provideZoneChangeDetection } from '@angular/core';
import { provideStore, Store } from '@ngrx/store';
import { provideTreeListFeature } from 'ngx-treelist/ngrx';
import { nest, Row } from '../data';
import { editing } from '../editing';
import { expose, Product } from '../harness';
import { scenario } from '../scenario';
import { clickHeader } from '../screen';
import { MOST_UNITS, viewing } from '../viewing';
import { startAngular } from './angular';
import { feature, ListPage } from './treelist-page';

const storeWith = (rows: Row[]) => [
  provideStore(),
  provideTreeListFeature(feature),
  provideEnvironmentInitializer(() => inject(Store).dispatch(feature.actions.loaded({ rows }))),
];

export class OurProduct implements Product {
  readonly rowSelector = '.tl-row:not(.tl-group-heading)';
  readonly searchesAll = true;
  readonly scrollerSelector = '.tl-scroller';
  page!: ListPage;
  /** Keeps a timed copy from being optimised away. */
  copy: unknown;

  async prepare(rows: Row[]) {
    const data = scenario === 'nested' ? nest<Row>(rows, (row) => row) : rows;
    if (scenario === 'zone') await import('./zone');
    const draw = await startAngular(
      scenario === 'editStore' ? storeWith(rows) : scenario === 'zone' ? [provideZoneChangeDetection()] : [],
    );
    return () => draw(ListPage, (page) => (this.page = page).rows.set(data));
  }

  sort(field: string) {
    clickHeader('[role=columnheader]', field);
  }

  search(text: string) {
    this.page.search.set(text);
    if (scenario === 'filters')
      this.page
        .list()
        .filters.set(
          text ? [{ field: 'units', conditions: [{ operator: 'lessThan', value: MOST_UNITS }] }] : [],
        );
  }

  groupBy(field: string) {
    this.page.groupBy.set([field]);
  }

  setAllOpen(open: boolean) {
    return open ? this.page.list().expandAll() : this.page.list().collapseAll();
  }
}

expose<OurProduct>(new OurProduct(), viewing, editing);
