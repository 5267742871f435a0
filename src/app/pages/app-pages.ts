import type { Page } from '../shell/page';

export const appPages: Page[] = [
  {
    path: 'bill-of-materials',
    title: 'Bill of materials',
    group: 'In your app',
    description:
      "A company's wrapper, Material editors, a supplier look-up, a Zod schema and an NgRx entity slice.",
    manual: ['bill-of-materials', 'wrappers', 'material', 'lookups', 'roll-ups', 'permissions', 'stores'],
    sources: [
      'company-list.ts',
      'part-editor.html',
      'part-editor.ts',
      'money-column.ts',
      'part-store.ts',
      'part.ts',
      '../../store.ts',
    ],
    load: () => import('./bill-of-materials/bill-of-materials').then((m) => m.BillOfMaterials),
    loadProviders: () => import('./bill-of-materials/providers').then((m) => m.providers),
  },
  {
    path: 'orders',
    title: 'Order desk',
    group: 'In your app',
    description: 'Orders in groups with totals, a detail panel for each, and edits that outlast a reload.',
    manual: ['grouping', 'details', 'unsaved-changes', 'totals'],
    sources: ['orders.html', 'orders.ts', 'order-details.ts'],
    load: () => import('./orders/orders').then((m) => m.Orders),
  },
  {
    path: 'crew',
    title: 'Signals throughout',
    group: 'In your app',
    description: 'Typed columns from an array, look-ups, a Signal Forms schema and an NgRx signal store.',
    manual: ['types', 'stores', 'lookups', 'column-definitions'],
    sources: ['crew.ts', 'crew-store.ts', 'progress-cell.ts'],
    load: () => import('./crew/crew').then((m) => m.Crew),
  },
  {
    path: 'any-rows',
    title: 'Any rows',
    group: 'In your app',
    description: 'Rows from a resource, with its loading and error states, and columns made from the rows.',
    manual: ['data', 'column-definitions'],
    sources: ['any-rows.ts'],
    load: () => import('./any-rows/any-rows').then((m) => m.AnyRows),
  },
];
