import { ChangeDetectionStrategy, Component, signal, ViewEncapsulation } from '@angular/core';
import { TreeListMenuItems, TreeListModule } from 'ngx-treelist';
import { catalogue, Product } from './products';

@Component({
  selector: 'app-columns',
  imports: [TreeListModule],
  templateUrl: './columns.html',
  styles: `
    app-columns .low-stock {
      color: light-dark(#b9251c, #ff9a91);
      font-weight: 600;
    }
  `,
  // Cells are drawn by the list, so a class for them cannot be scoped to this component.
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Columns {
  readonly products = signal(catalogue());
  readonly euros = { currency: 'EUR' };

  readonly netPrice = ({ price, discount = 0 }: Product): number | undefined =>
    price && price * (1 - discount);
  readonly stockClass = ({ stock = Infinity }: Product): string | null => (stock < 15 ? 'low-stock' : null);

  readonly menu = (product: Product): TreeListMenuItems<Product> => [
    'add',
    'edit',
    {
      command: 'restock',
      label: 'Order 10 more',
      icon: 'M2.5 5L8 2l5.5 3v6L8 14l-5.5-3zM2.5 5L8 8l5.5-3M8 8v6',
      disabled: product.stock === undefined,
      onClick: ({ item }) => this.restock(item),
    },
    '-',
    'delete',
  ];

  private restock({ id, stock = 0 }: Product): void {
    this.products.update((rows) => rows.map((row) => (row.id === id ? { ...row, stock: stock + 10 } : row)));
  }
}
