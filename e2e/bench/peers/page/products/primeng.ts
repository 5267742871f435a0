import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import Aura from '@primeuix/themes/aura';
import { TreeNode } from 'primeng/api';
import { providePrimeNG } from 'primeng/config';
import { TreeTable, TreeTableModule } from 'primeng/treetable';
import { COLUMNS, nest, ROW_HEIGHT, textOf, widthOf } from '../data';
import { expose } from '../harness';
import { scenario } from '../scenario';
import { clickHeader } from '../screen';
import { viewing } from '../viewing';
import { startAngular } from './angular';

const collator = new Intl.Collator('en-US', { numeric: true });

@Component({
  imports: [TreeTableModule],
  template: `
    <p-treetable
      [value]="nodes()"
      [columns]="columns"
      [scrollable]="true"
      scrollHeight="770px"
      [virtualScroll]="true"
      [virtualScrollItemSize]="rowHeight"
      [virtualScrollDelay]="0"
      [virtualScrollOptions]="{ numToleratedItems: 4 }"
      [globalFilterFields]="['name']"
      [filterDelay]="0"
      filterMode="strict"
      [customSort]="true"
      (sortFunction)="sort($event)"
    >
      <ng-template #header>
        <tr>
          @for (column of columns; track column) {
            <th [ttSortableColumn]="column.field" [style.width.px]="widthOf(column.field)">
              {{ column.field }}
            </th>
          }
        </tr>
      </ng-template>
      <ng-template #body let-rowNode let-row="rowData">
        <tr [ttRow]="rowNode">
          @for (column of columns; track column) {
            <td [style.width.px]="widthOf(column.field)">
              @if ($first) {
                <p-treetable-toggler [rowNode]="rowNode" />
              }
              @if (hasTemplates) {
                <b>{{ textOf(row[column.field], column.type) }}</b>
              } @else {
                {{ textOf(row[column.field], column.type) }}
              }
            </td>
          }
          @if (hasTemplates) {
            <td style="width: 150px">
              <button type="button">Edit</button><button type="button">Delete</button>
            </td>
          }
        </tr>
      </ng-template>
    </p-treetable>
  `,
  styles: `
    :host {
      --p-treetable-node-toggle-button-size: 20px;
    }
    :host tr > :is(td, th) {
      box-sizing: border-box;
      height: ${ROW_HEIGHT}px;
      padding: 0 8px;
      white-space: nowrap;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class TablePage {
  readonly nodes = signal<TreeNode[]>([]);
  readonly table = viewChild.required(TreeTable);
  protected readonly hasTemplates = scenario === 'templates';
  protected readonly rowHeight = ROW_HEIGHT;
  protected readonly columns = COLUMNS;
  protected readonly widthOf = widthOf;
  protected readonly textOf = textOf;

  /** Its own sort makes a collator for each comparison, and takes half a minute for a million rows. */
  protected sort({ data, field, order }: any) {
    const compare = field === 'name' ? collator.compare : (a: any, b: any) => a - b;
    data.sort((a: TreeNode, b: TreeNode) => order * compare(a.data[field], b.data[field]));
  }
}

function setOpen(nodes: TreeNode[], open: boolean): void {
  for (const node of nodes) {
    if (!node.children) continue;
    node.expanded = open;
    setOpen(node.children, open);
  }
}

let page: TablePage;

expose(
  {
    rowSelector: 'tbody tr',
    scrollerSelector: '.p-virtualscroller',
    async prepare(rows) {
      const nodes = nest<TreeNode>(rows, (data) => ({ data, expanded: true }));
      const draw = await startAngular([providePrimeNG({ theme: { preset: Aura } })]);
      return () => draw(TablePage, (created) => (page = created).nodes.set(nodes));
    },
    // Its `sort()` method does not repaint without Zone.js.
    sort: (field) => clickHeader('th', field),
    search: (text) => page.table().filterGlobal(text, 'contains'),
    setAllOpen(open) {
      setOpen(page.nodes(), open);
      page.nodes.update((nodes) => [...nodes]);
    },
  },
  viewing,
);
