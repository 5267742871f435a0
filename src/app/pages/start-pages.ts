import type { Page } from '../shell/page';

export const startPages: Page[] = [
  {
    path: 'employees',
    title: 'Employees',
    group: 'Start here',
    description: 'Every add, edit and delete is an NgRx request that an effect can veto, delay or fail.',
    manual: ['editing', 'commands', 'events', 'ngrx'],
    sources: ['employees.html', 'employees.ts', 'employees-store.ts'],
    load: () => import('./employees/employees').then((m) => m.Employees),
    loadProviders: () => import('./employees/employees-store').then((m) => m.providers),
  },
  {
    path: 'territories',
    title: 'Territories',
    group: 'Start here',
    description: 'The world, its regions, countries and subdivisions: real data, editable through NgRx.',
    manual: ['ngrx', 'data'],
    sources: ['territories.html', 'territories.ts', 'territories-store.ts'],
    load: () => import('./territories/territories').then((m) => m.Territories),
    loadProviders: () => import('./territories/territories-store').then((m) => m.providers),
  },
  {
    path: 'million',
    title: 'A million rows',
    group: 'Start here',
    description:
      'A million flat rows, all expanded. Scroll, sort, search, and double-click a cell to edit it.',
    manual: ['long-lists', 'performance'],
    sources: ['million.html', 'million.ts'],
    load: () => import('./million/million').then((m) => m.Million),
  },
  {
    path: 'minimal',
    title: 'Minimal',
    group: 'Start here',
    description: 'The smallest NgModule app: import one module, bind your rows and name the columns.',
    manual: ['getting-started'],
    sources: ['minimal.ts'],
    load: () => import('./minimal/minimal').then((m) => m.Plan),
  },
];
