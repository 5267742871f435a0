import { signal } from '@angular/core';
import { mount, Page } from './mount';

const EVENTS = ['Add', 'Edit', 'Create', 'Update', 'Delete', 'Cancel'];

export const COLUMNS = `
  <tl-column field="name" [validators]="[required]" />
  <tl-column field="id" type="number" [editable]="false" />
  <tl-command-column />
  <tl-column field="price" type="number" />`;

/** An editable list of the produce. Its events land in `host.events`; `on` holds the handlers, by command. */
export function editable(
  mode: string,
  { attributes = '', columns = COLUMNS, on = {}, fields = {}, imports = [] as any[] } = {},
) {
  const events: any[] = [];
  return mount(
    `<tl-tree-list [(data)]="data" parentIdField="parentId" defaultExpanded sortable editMode="${mode}" ${attributes}
        ${EVENTS.map((name) => `(on${name})="handle($event)"`).join(' ')}>
      <tl-toolbar><button tlCommand="add">Add</button></tl-toolbar>
      ${columns}
    </tl-tree-list>
    <button id="outside" (click)="seenOutside.set(data())">Outside</button>`,
    {
      events,
      seenOutside: signal(null),
      handle: (event) => void (events.push(event), on[event.command]?.(event)),
      ...fields,
    },
    imports,
  );
}

export const commands = (page: Page): string[] => page.host.events.map(({ command }) => command);
export const itemOf = (page: Page, id: number) => page.host.data().find((row) => row.id === id);
export const editors = (page: Page) =>
  page.all<HTMLInputElement>('tl-cell-editor :is(.tl-input, [type="checkbox"])');
export const errors = (page: Page) => page.all('.tl-errors > div').map((error) => error.textContent.trim());
export const notice = (page: Page) => page.one('.tl-notice [role="alert"]')?.textContent;
export const button = (page: Page, label: string, within = 'body') =>
  page.all(`${within} button:not([hidden])`).find((element) => element.textContent.trim() === label)!;

/** Opens a row's editor at a field, and types into it. */
export async function typeInto(page: Page, key: number, field: string, text: string) {
  await page.list.editRow(key, field);
  await page.frames();
  await page.fill(text);
}

export function deferred() {
  const parts: any = {};
  parts.promise = new Promise((resolve, reject) => Object.assign(parts, { resolve, reject }));
  return parts;
}
