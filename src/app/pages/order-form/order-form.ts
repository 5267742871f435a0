import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, inject, signal, viewChild } from '@angular/core';
import { Validators } from '@angular/forms';
import { TreeExplorer, TreeExplorerChange, TreeExplorerColumn, TreeListModule } from 'ngx-treelist';
import type { Observable } from 'rxjs';
import { Choice } from '../../controls/choice';
import { ICONS } from '../../data/icons';
import { Simulation } from '../../data/simulation';
import { Department, DEPARTMENTS, Product, PRODUCTS, totalOf } from './catalogue';

type Changes = readonly TreeExplorerChange<Product>[];
type Columns = TreeExplorerColumn<Product>[];

const EURO = { currency: 'EUR' };
const WHOLE_NUMBER = 'Enter a whole number from 0 to 99.';
const ABOUT: Columns = [
  { field: 'image', type: 'image', width: 80 },
  { field: 'code', width: 84 },
  { field: 'name', primary: true, minWidth: 120 },
  { field: 'price', type: 'currency', format: EURO, width: 84 },
];
const AMOUNT: Columns = [
  {
    field: 'quantity',
    type: 'number',
    width: 90,
    editable: true,
    validators: [Validators.pattern(/^\d{1,2}$/)],
    errorMessages: { pattern: WHOLE_NUMBER, unreadable: WHOLE_NUMBER },
  },
  { field: 'total', type: 'currency', format: EURO, width: 110, value: totalOf },
];
const CLOTHES: Columns = [
  ...ABOUT,
  {
    field: 'size',
    options: ['S', 'M', 'L', 'XL'],
    width: 84,
    editable: true,
    validators: [Validators.required],
  },
  ...AMOUNT,
];
const MUGS: Columns = [
  ...ABOUT,
  { field: 'inscription', width: 120, editable: true, validators: [Validators.maxLength(12)] },
  { field: 'giftWrap', title: 'Gift', type: 'boolean', width: 52, editable: true },
  ...AMOUNT,
];

function changed(products: readonly Product[], changes: Changes): Product[] {
  return products.map((product) =>
    changes
      .filter(({ key }) => key === product.code)
      .reduce((copy, { field, value }) => ({ ...copy, [field]: value }), product),
  );
}

@Component({
  selector: 'app-order-form',
  imports: [Choice, CurrencyPipe, TreeListModule],
  providers: [Simulation],
  templateUrl: './order-form.html',
  styleUrl: './order-form.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class OrderForm {
  protected readonly server = inject(Simulation);
  private readonly stored = signal(PRODUCTS);
  private readonly explorer = viewChild.required<TreeExplorer<Department, Product>>(TreeExplorer);

  protected readonly departments = DEPARTMENTS;
  protected readonly folderLook = { icon: ICONS.folder, expandedIcon: ICONS.openFolder };
  protected readonly saveModes = [
    ['submit', 'On submit'],
    ['change', 'On each change'],
  ] as const;
  protected readonly saveMode = signal<'submit' | 'change'>('submit');
  protected readonly lastRequest = signal<Changes>([]);

  protected readonly lines = computed(() =>
    changed(this.stored(), this.explorer().changes()).filter(({ quantity }) => quantity),
  );
  protected readonly total = computed(() => this.lines().reduce((sum, line) => sum + totalOf(line), 0));

  protected readonly totalOf = totalOf;
  protected readonly captionOf = ({ caption }: Department): string => caption;
  protected readonly columnsOf = ({ id }: Department): Columns => (id === 'mugs' ? MUGS : CLOTHES);
  protected readonly load = ({ id }: Department): Observable<Product[]> =>
    this.server.reply(() => this.stored().filter(({ department }) => department === id));
  protected readonly save = (changes: Changes): Observable<void> =>
    this.server.reply(() => {
      this.stored.update((products) => changed(products, changes));
      this.lastRequest.set(changes);
    });
}
