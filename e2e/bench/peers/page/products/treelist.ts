import { inject, provideEnvironmentInitializer } from '@angular/core';
import { provideStore, Store } from '@ngrx/store';
import { provideTreeListFeature } from 'ngx-treelist/ngrx';
import { nest, Row } from '../data';
import { editing } from '../editing';
import { expose, Product, scenario } from '../harness';
import { clickHeader } from '../screen';
import { viewing } from '../viewing';
import { startAngular } from './angular';
import { feature, ListPage } from './treelist-page';

const storeWith = (rows: Row[]) => [
  provideStore(),
  provideTreeListFeature(feature),
  provideEnvironmentInitializer(() => inject(Store).dispatch(feature.actions.loaded({ rows }))),
];

export class OurProduct implements Product {
  readonly rowSelector = '.tl-row';
  readonly scrollerSelector = '.tl-scroller';
  page!: ListPage;
  /** Keeps a timed copy from being optimised away. */
  copy: unknown;

  async prepare(rows: Row[]) {
    const data = scenario === 'nested' ? nest<Row>(rows, (row) => row) : rows;
    const draw = await startAngular(scenario === 'editStore' ? storeWith(rows) : []);
    return () => draw(ListPage, (page) => (this.page = page).rows.set(data));
  }

  sort(field: string) {
    clickHeader('[role=columnheader]', field);
  }

  search(text: string) {
    this.page.search.set(text);
  }

  setAllOpen(open: boolean) {
    return open ? this.page.list().expandAll() : this.page.list().collapseAll();
  }
}

expose<OurProduct>(new OurProduct(), viewing, editing);
