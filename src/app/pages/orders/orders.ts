import { ChangeDetectionStrategy, Component, inject, linkedSignal, signal } from '@angular/core';
import { TreeListModule, TreeListUpdateEvent } from 'ngx-treelist';
import { TreeListExport, TreeListExportMenu } from 'ngx-treelist/files';
import { Choice } from '../../controls/choice';
import { SimulationSwitches } from '../../controls/simulation-switches';
import { Simulation } from '../../data/simulation';
import { makeOrders, Order, STATUSES } from './order';
import { OrderDetails } from './order-details';

@Component({
  selector: 'app-orders',
  imports: [TreeListModule, TreeListExport, TreeListExportMenu, Choice, OrderDetails, SimulationSwitches],
  providers: [Simulation],
  templateUrl: './orders.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Orders {
  private readonly simulation = inject(Simulation);
  protected readonly sizes = [
    [40, '40'],
    [1_000_000, 'A million'],
  ] as const;
  protected readonly size = signal<number>(40);
  protected readonly orders = linkedSignal(() => makeOrders(this.size()));
  protected readonly groupBy = signal(['status']);
  protected readonly statuses = STATUSES;
  protected readonly isOrder = ({ parentId }: Order): boolean => parentId === null;

  protected save(event: TreeListUpdateEvent<Order>): void {
    if (this.simulation.vetoes()) event.cancel('The books are closed.');
    else event.waitUntil(this.simulation.reply(() => undefined));
  }

  protected setNote({ id }: Order, note: string): void {
    this.orders.update((orders) => orders.map((order) => (order.id === id ? { ...order, note } : order)));
  }
}
