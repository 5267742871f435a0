import { signal } from '@angular/core';
import { deepFreeze, mount, Page } from '../../../spec-support/mount';

export const ALL = ['Fruit', 'Apple', 'Pear', 'Vegetables', 'Leek'];

/** Columns: name (required), price, picked, organic, grade, and id, which is not filterable. */
export function mountStock(attributes: string, fields: object = {}): Promise<Page> {
  const data = deepFreeze([
    { id: 1, name: 'Fruit' },
    {
      id: 2,
      parentId: 1,
      name: 'Apple',
      price: 1.5,
      picked: new Date(2025, 2, 4, 9),
      organic: true,
      grade: 1,
    },
    { id: 3, parentId: 1, name: 'Pear', price: 12.34, picked: '2025-03-04', organic: false, grade: 2 },
    { id: 4, name: 'Vegetables' },
    { id: 5, parentId: 4, name: 'Leek', price: 3, picked: '2025-04-03', organic: false, grade: 1 },
  ]);
  return mount(
    `<tl-tree-list [data]="data()" parentIdField="parentId" defaultExpanded [(filters)]="filters" ${attributes}>
      <tl-toolbar><tl-search-box /></tl-toolbar>
      <tl-column field="name" [validators]="[required]" />
      <tl-column field="price" type="number" />
      <tl-column field="picked" type="date" />
      <tl-column field="organic" type="boolean" />
      <tl-column field="grade" [options]="[{ value: 1, label: 'Best' }, { value: 2, label: 'Fair' }, { value: 3, label: 'Poor' }]" />
      <tl-column field="id" filterable="false" />
    </tl-tree-list>`,
    { data: signal(data), filters: signal([]), ...fields },
  );
}

export async function pick(page: Page, select: HTMLSelectElement, label: string): Promise<void> {
  select.selectedIndex = [...select.options].findIndex((option) => option.text === label);
  select.dispatchEvent(new Event('change', { bubbles: true }));
  await page.settle();
}

/** Types, and skips ahead over the pause after typing. */
export async function typeAndWait(page: Page, field: HTMLInputElement, text: string): Promise<void> {
  const { setTimeout } = window;
  const timers: (() => void)[] = [];
  window.setTimeout = ((run, delay) => (delay ? -timers.push(run) : setTimeout(run))) as any;
  const filled = page.fill(text, field);
  window.setTimeout = setTimeout;
  await filled;
  for (const run of timers) run();
  await page.settle();
}

export async function enter(page: Page, field: HTMLInputElement, text: string): Promise<void> {
  await page.fill(text, field);
  await page.press('Enter');
  await page.settle();
}
