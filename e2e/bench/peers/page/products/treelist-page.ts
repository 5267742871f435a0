import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { TreeList, TreeListModule } from 'ngx-treelist';
import { createTreeListFeature, TreeListStore } from 'ngx-treelist/ngrx';
import { COLUMNS, Row, ROW_HEIGHT, widthOf } from '../data';
import { scenario } from '../harness';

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
  readonly list = viewChild.required<TreeList<Row>>(TreeList);
  protected readonly scenario = scenario;
  protected readonly feature = feature;
  protected readonly rowHeight = ROW_HEIGHT;
  protected readonly widthOf = widthOf;
  protected readonly columns = COLUMNS;
  protected readonly extraColumns = (scenario === 'columns' ? EXTRA_COLUMNS : []).map(({ field, type }) => ({
    type,
    read: (row: Row) => row[field],
  }));
}
