import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { TreeListKey, TreeListModule, TreeListMove } from 'ngx-treelist';

interface Item {
  id: number;
  name: string;
  isEpic?: boolean;
  points?: number;
  children?: Item[];
}

let lastId = 0;

function epic(name: string, stories: Record<string, number>): Item {
  const children = Object.entries(stories).map(([story, points]) => ({ id: ++lastId, name: story, points }));
  return { id: ++lastId, name, isEpic: true, children };
}

@Component({
  selector: 'app-two-lists',
  imports: [TreeListModule],
  templateUrl: './two-lists.html',
  styles: `
    .lists {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(100%, 320px), 1fr));
      gap: 16px;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TwoLists {
  protected readonly backlog = signal([
    epic('Search', { 'Suggest as you type': 5, 'Filter by price': 3, 'Remember searches': 2 }),
    epic('Accounts', { 'Sign in with a passkey': 8, 'Export my data': 3, 'Close an account': 2 }),
    epic('Returns', { 'Print a return label': 5, 'Track a refund': 3 }),
  ]);
  protected readonly sprint = signal([epic('Checkout', { 'Pay by invoice': 8, 'Save an address': 2 })]);
  protected readonly chosen = signal<TreeListKey[]>([]);
  protected readonly planned = signal<TreeListKey[]>([]);

  protected readonly canDrop = ({ items, parentItem }: TreeListMove<Item>): boolean =>
    !parentItem || (!!parentItem.isEpic && !items.some(({ isEpic }) => isEpic));
}
