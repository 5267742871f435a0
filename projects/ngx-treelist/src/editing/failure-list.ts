import { ChangeDetectionStrategy, Component, computed, ElementRef, inject, signal } from '@angular/core';
import type { Entry } from '../changes/entry';
import { Failures } from '../changes/failures';
import { Pipeline } from '../changes/pipeline';
import { refusalText } from '../changes/refusal';
import { UnsavedChanges } from '../changes/unsaved-changes';
import { ColumnLayout } from '../model/column-layout';
import { Rows } from '../model/rows';
import { injectInputs } from '../model/tree-list-inputs';
import { Icon, ICONS } from '../shared/icon';
import { editingMessages } from '../shared/texts/editing-messages';
import { injectMessages } from '../shared/tree-list-intl';
import { Focus } from '../viewport/focus';
import { Editing } from './editing';
import { OpenEdit } from './open-edit';
import { RefusedEdit } from './refused-edit';

const PAGE_SIZE = 50;
let nextId = 0;

/** Lists the changes that were not saved, each with what was typed, until the user deals with them. */
@Component({
  selector: 'tl-failure-list',
  imports: [Icon],
  templateUrl: './failure-list.html',
  host: { role: 'group', '[attr.aria-label]': 'messages().failedCount(entries().length)' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class FailureList<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly failures = inject<Failures<T>>(Failures);
  private readonly pipeline = inject<Pipeline<T>>(Pipeline);
  private readonly editing = inject<Editing<T>>(Editing);
  private readonly openEdit = inject<OpenEdit<T>>(OpenEdit);
  private readonly refused = inject<RefusedEdit<T>>(RefusedEdit);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly focus = inject(Focus);
  private readonly limit = signal(PAGE_SIZE);
  protected readonly id = `tl-failure-${nextId++}`;
  protected readonly alert = ICONS.alert;
  protected readonly messages = injectMessages(editingMessages);
  protected readonly entries = inject<UnsavedChanges<T>>(UnsavedChanges).failed;

  protected readonly lines = computed(() =>
    this.entries()
      .slice(0, this.limit())
      .map((entry) => ({
        entry,
        ...this.describe(entry),
        reason: refusalText(entry.refusal!) || this.messages().turnedDown,
        isEditable: this.isEditable(entry),
      })),
  );

  protected showMore(): void {
    this.limit.update((limit) => limit + PAGE_SIZE);
  }

  protected retry(entries: readonly Entry<T>[], button?: HTMLElement): void {
    for (const entry of entries) void this.pipeline.retry(entry);
    this.keepFocus(button);
  }

  protected discard(entries: readonly Entry<T>[], button?: HTMLElement): void {
    for (const entry of entries) this.failures.discard(entry);
    this.keepFocus(button);
  }

  /** Opens the row's editor with what was typed. The failure stays until that is saved. */
  protected async edit(entry: Entry<T>): Promise<void> {
    const {
      changes: [change],
      refusal,
    } = entry;
    // A search or a filter may hide the row.
    this.rows.update((model) => model.exemptFromFilter(model.index.find(change.row.key)));
    const values = change.type === 'update' ? change.values : {};
    const fields = [...Object.keys(refusal!.fieldErrors ?? {}), ...Object.keys(values)];
    const column = fields.map((field) => this.layout.byField(field)).find((each) => !!each);
    if (!(await this.editing.edit(change.row.key, column?.field()))) return;
    const session = this.openEdit.session()!;
    for (const [field, value] of Object.entries(values)) session.form.get(field)?.setValue(value);
    session.form.markAllAsDirty();
    this.refused.show(session, entry, refusal!);
  }

  /** The button that was pressed goes with its line, so the same one of the next line takes over, or else the rows. */
  private keepFocus(button: HTMLElement | undefined): void {
    const alike = [...this.element.querySelectorAll<HTMLElement>(`[name="${button?.getAttribute('name')}"]`)];
    const at = alike.indexOf(button!);
    const next = alike[at + 1] ?? alike[at - 1];
    this.focus.focusTabStop();
    if (next?.isConnected) next.focus();
  }

  private isEditable({ changes: [{ type, row }] }: Entry<T>): boolean {
    const hasEditor = (type === 'update' || type === 'create') && this.inputs.editMode() !== 'none';
    return hasEditor && !!this.rows.itemOf(row.key);
  }

  private describe({ changes, items }: Entry<T>): { subject: string; typed: string } {
    const [change] = changes;
    const { failedCreate, failedDelete, failedMove } = this.messages();
    const nameOf = ({ row }: typeof change): string => {
      const item = this.rows.itemOf(row.key) ?? items.get(row);
      return item ? this.layout.nameOf(item) : String(row.key);
    };
    const name = changes.slice(0, 3).map(nameOf).join(', ') + (changes.length > 3 ? '…' : '');
    if (change.type !== 'update')
      return {
        subject: { create: failedCreate, delete: failedDelete, move: failedMove }[change.type](name),
        typed: '',
      };
    const values = Object.entries(change.values).map(([field, value]) => {
      const column = this.layout.byField(field);
      return `${column?.label() ?? field}: ${column?.textOf(value) ?? String(value ?? '')}`;
    });
    return { subject: name, typed: values.join('; ') };
  }
}
