import { TreeListBatch, TreeListCellRanges, TreeListUndoable } from 'ngx-treelist';
import { editable, EditPage } from './edit-page';

export const START = 'Fruit(Apple Pear) Vegetables(Leek)';

/** Flat rows as text, such as `Fruit(Apple Pear)`. */
export function outline(rows: readonly any[], parentId: unknown = null): string {
  return rows
    .filter((row) => (row.parentId ?? null) === parentId)
    .map((row) => row.name + (outline(rows, row.id) && `(${outline(rows, row.id)})`))
    .join(' ');
}

/** An editable list that also records moves and batches. */
export class ChangePage extends EditPage {
  get batch() {
    return this.directive(TreeListBatch);
  }

  get history() {
    return this.directive(TreeListUndoable);
  }

  get ranges() {
    return this.directive(TreeListCellRanges);
  }

  /** The rows that the app has. */
  saved(): string {
    return outline(this.host.data());
  }

  names(): string[] {
    return this.rows().map((row) => row.querySelector('.tl-text')!.textContent.trim());
  }

  marks(): string[] {
    return this.rows().map((row) => row.querySelector('tl-batch-mark')?.textContent.trim() ?? '');
  }

  /** Each line of the list of failures, without its buttons. */
  failures(): string[] {
    return this.all('.tl-failure-text').map((line) =>
      [...line.children].map((part) => part.textContent.trim()).join(' | '),
    );
  }

  async pressInFailures(label: string, at = 0): Promise<void> {
    const buttons = this.all('tl-failure-list button').filter((each) => each.textContent.trim() === label);
    await this.click(buttons[at]);
    await this.frames();
  }

  /** Types over a row's name and presses Enter, without waiting for the save. */
  async enter(name: string, text: string): Promise<void> {
    await this.click(this.cell(name));
    await this.frames();
    if (!this.focused.matches('input')) await this.press('F2');
    await this.frames();
    await this.fill(text);
    await this.press('Enter');
    await this.frames();
  }

  /** Waits for a method's outcome, and for the list to show it. */
  async after<V>(outcome: V | Promise<V>): Promise<V> {
    const value = await outcome;
    await this.settle();
    return value;
  }

  async change(key: string | number, field: string, text: string): Promise<void> {
    await this.edit(key, field, text);
    await this.after(this.list.saveEdit());
  }

  async create(parentKey: string | number | null, name: string): Promise<void> {
    await this.add(parentKey, name);
    await this.after(this.list.saveEdit());
  }

  override row(name: string | number): HTMLElement {
    return this.rows()[typeof name === 'number' ? name : this.names().indexOf(name)];
  }
}

export async function changeable(mode: string, options: Parameters<typeof editable>[1] = {}) {
  const outputs = ['onMove', 'onStage', 'onBatchSave', 'onBatchDiscard'].map(
    (name) => `(${name})="record($event)"`,
  );
  const attributes = `${outputs.join(' ')} ${options.attributes ?? ''}`;
  return new ChangePage((await editable(mode, { ...options, attributes })).fixture);
}
