import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { TreeList, TreeListModule } from 'ngx-treelist';
import { createTreeListFeature, TreeListStore } from 'ngx-treelist/ngrx';
import { COLUMNS, Row, ROW_HEIGHT, widthOf } from '../data';
import { isPlain, scenario } from '../scenario';

export const feature = createTreeListFeature<Row>({ name: 'rows', parentIdField: 'parentId' });

const EXTRA_COLUMNS = Array.from({ length: 494 }, (_, at) => COLUMNS[1 + (at % 5)]);

@Component({
  imports: [TreeListModule, TreeListStore],
  templateUrl: './treelist-page.html',
  styles: 'tl-tree-list { height: 800px }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ListPage {
  readonly rows = signal<Row[]>([]);
  readonly search = signal('');
  readonly groupBy = signal<string[]>([]);
  readonly list = viewChild.required<TreeList<Row>>(TreeList);
  protected readonly scenario = scenario;
  protected readonly feature = feature;
  protected readonly rowHeight = ROW_HEIGHT;
  protected readonly widthOf = widthOf;
  protected readonly columns = isPlain
    ? COLUMNS.map(({ field }) => ({ field, type: 'text' as const }))
    : COLUMNS;
  /** Every fourth of the first 100,000 rows. */
  protected readonly openKeys =
    scenario === 'details' ? Array.from({ length: 25_000 }, (_, at) => at * 4) : [];
  protected readonly extraColumns = (scenario === 'columns' ? EXTRA_COLUMNS : []).map(({ field, type }) => ({
    type,
    read: (row: Row) => row[field],
  }));
}
