import { Page } from '../../../spec-support/mount';

export const COLUMNS = `
  <tl-column field="name" expandable width="200" />
  <tl-column-group title="Keys">
    <tl-column field="id" width="100" minWidth="90" />
    <tl-column field="parentId" title="Parent" width="100" />
  </tl-column-group>
  <tl-column field="price" type="number" width="120" />`;

export const list = (attributes: string, content = COLUMNS) => `
  <tl-tree-list [(data)]="data" parentIdField="parentId" aria-label="Produce" defaultExpanded ${attributes}>
    ${content}
  </tl-tree-list>`;

const textsOf = (page: Page, selector: string) => page.all(selector).map((one) => one.textContent.trim());

export const titles = (page: Page) => textsOf(page, '.tl-header-row > .tl-cell');
export const menuLabels = (page: Page) => textsOf(page, '[role="menuitem"]');
export const menuItem = (page: Page, label: string) =>
  page.all('[role="menuitem"]')[menuLabels(page).indexOf(label)];

/** Presses on an element's middle and moves sideways. Resolves to a function that lets go. */
export async function drag(page: Page, element: HTMLElement, by: number): Promise<() => Promise<void>> {
  const { left, width } = element.getBoundingClientRect();
  const send = (type: string, distance: number) =>
    element.dispatchEvent(new PointerEvent(type, { bubbles: true, clientX: left + width / 2 + distance }));
  send('pointerdown', 0);
  send('pointermove', by);
  await page.settle();
  return async () => {
    send('pointerup', by);
    send('click', by);
    await page.settle();
  };
}
