import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { TreeListModule } from 'ngx-treelist';
import { Choice } from '../../controls/choice';
import { Simulation } from '../../data/simulation';

const TABLES: Record<string, object[]> = {
  orders: [
    {
      id: 1,
      parentId: null,
      order: 'A-1041',
      placed: '2027-01-12',
      customer: { name: 'Hazel Cycles', city: 'Ghent' },
    },
    { id: 2, parentId: 1, order: 'Rims', placed: '2027-01-12', quantity: 40, isShipped: true },
    { id: 3, parentId: 1, order: 'Spokes', placed: '2027-01-14', quantity: 1440, isShipped: false },
    {
      id: 4,
      parentId: null,
      order: 'A-1042',
      placed: '2027-01-19',
      customer: { name: 'Larch & Co', city: 'Lyon' },
    },
    { id: 5, parentId: 4, order: 'Saddles', placed: '2027-01-19', quantity: 12, isShipped: true },
  ],
  sensors: [
    { id: 1, parentId: null, place: 'Greenhouse' },
    { id: 2, parentId: 1, place: 'North bench', temperature: 18.4, lastSeen: '2027-03-02T06:40:00Z' },
    { id: 3, parentId: 1, place: 'South bench', temperature: 21.9, lastSeen: '2027-03-02T06:45:00Z' },
  ],
};

@Component({
  selector: 'app-any-rows',
  imports: [TreeListModule, Choice],
  providers: [Simulation],
  template: `
    <div class="demo-controls">
      <app-choice label="Table" [options]="tables" [(value)]="table" />
      <label class="demo-end">
        <input type="checkbox" role="switch" (change)="simulation.fails.set(!simulation.fails())" />
        Failing server
      </label>
      <button type="button" class="demo-button" (click)="rows.reload()">Reload</button>
    </div>
    <tl-tree-list
      class="demo-list"
      aria-label="Rows"
      parentIdField="parentId"
      editMode="incell"
      defaultExpanded
      sortable
      autoColumns
      [resource]="rows"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class AnyRows {
  protected readonly simulation = inject(Simulation);
  protected readonly table = signal('orders');
  protected readonly tables = [
    ['orders', 'Orders'],
    ['sensors', 'Sensors'],
  ] as const;
  protected readonly rows = rxResource({
    params: this.table,
    stream: ({ params }) => this.simulation.reply(() => structuredClone(TABLES[params])),
  });
}
