import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { TreeListCustomOperator, TreeListKey, TreeListModule } from 'ngx-treelist';
import { changeOf, Listing, openMarket, trade } from './market';

@Component({
  selector: 'app-price-board',
  imports: [TreeListModule],
  templateUrl: './price-board.html',
  styleUrl: './price-board.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PriceBoard {
  protected readonly listings = signal(openMarket());
  protected readonly watched = signal<TreeListKey[]>([17, 56]);
  protected readonly isLive = signal(true);
  protected readonly risersOnly = signal(false);

  protected readonly changeOf = changeOf;
  protected readonly isShown = (row: Listing): boolean => !this.risersOnly() || (changeOf(row) ?? 0) > 0;
  protected readonly trendOf = (row: Listing): string => ((changeOf(row) ?? 0) < 0 ? 'falling' : 'rising');
  protected readonly operators: TreeListCustomOperator<Listing>[] = [
    {
      name: 'beyond',
      label: 'Up or down by at least',
      icon: 'M8 2.5v7M4.5 6h7M4.5 13h7',
      test: (change, least) => Math.abs(change) >= least,
    },
  ];

  protected readonly index = computed((): Listing[] => {
    const shares = this.listings().filter(({ price }) => price);
    const sum = (field: 'price' | 'close' | 'volume'): number =>
      shares.reduce((total, row) => total + row[field]!, 0);
    return [
      {
        id: 0,
        parentId: null,
        name: 'All-share index',
        price: sum('price'),
        close: sum('close'),
        volume: sum('volume'),
      },
    ];
  });

  constructor() {
    effect((onCleanup) => {
      if (!this.isLive()) return;
      const timer = setInterval(() => this.listings.update(trade), 1500);
      onCleanup(() => clearInterval(timer));
    });
  }
}
