import { mount, Page } from './mount';

export const MODES = ['incell', 'inline', 'popup'];
export const ALL_NAMES = ['Fruit', 'Apple', 'Pear', 'Vegetables', 'Leek'];

const EVENTS = ['Add', 'Edit', 'Create', 'Update', 'Delete', 'Cancel'];
const COLUMNS = `
  <tl-column field="name" [validators]="[required]" />
  <tl-column field="price" type="number" />
  <tl-column field="id" type="number" [editable]="false" />
  <tl-command-column />`;

export function deferred<V = any>() {
  let resolve!: (value?: V) => void;
  let reject!: (error: unknown) => void;
  const promise = new Promise<V | undefined>((...settle) => ([resolve, reject] = settle));
  return { promise, resolve, reject };
}

/** An editable list that records its six events. */
export class EditPage extends Page {
  /** The app's handlers, by command. */
  readonly on: Record<string, ((event: any) => unknown) | undefined> = this.host.on;
  readonly events: any[] = this.host.events;

  commands(): string[] {
    return this.events.map((event) => event.command);
  }

  last(command: string): any {
    return this.events.findLast((event) => event.command === command);
  }

  item(id: unknown): any {
    return this.host.data().find((item: any) => item.id === id);
  }

  editor(label: string): HTMLInputElement {
    return this.one(`tl-cell-editor [aria-label="${label}"]`);
  }

  errors(): string[] {
    return this.all('.tl-errors > div').map((error) => error.textContent.trim());
  }

  notice(): string | undefined {
    return this.one('.tl-notice [role="alert"]')?.textContent.trim();
  }

  button(row: string | number, command: string): HTMLButtonElement {
    return this.row(row).querySelector(`[data-command="${command}"]`)!;
  }

  async answer(label: string): Promise<void> {
    await this.click(this.all('.tl-dialog button').find((button) => button.textContent.trim() === label)!);
    await this.frames();
  }

  async edit(key: string | number, field = 'name', text?: string): Promise<void> {
    await this.list.editRow(key, field);
    await this.frames();
    if (text !== undefined) await this.fill(text);
  }

  async add(parentKey: string | number | null, name?: string): Promise<void> {
    await this.list.addRow(parentKey);
    await this.frames();
    if (name !== undefined) await this.fill(name);
  }
}

export async function editable(
  mode: string,
  {
    attributes = '',
    columns = COLUMNS,
    shape = 'parentIdField="parentId"',
    fields = {},
    imports = [] as any[],
  } = {},
): Promise<EditPage> {
  const events: any[] = [];
  const on: EditPage['on'] = {};
  const record = (event: any) => {
    events.push(event);
    on[event.command]?.(event);
  };
  const { fixture } = await mount(
    `<tl-tree-list [(data)]="data" ${shape} editMode="${mode}" aria-label="Produce" [defaultExpanded]="true"
       ${EVENTS.map((name) => `(on${name})="record($event)"`).join(' ')} ${attributes}>${columns}</tl-tree-list>
     <button type="button" id="outside">Outside</button>`,
    { events, on, record, ...fields },
    imports,
  );
  return new EditPage(fixture);
}
