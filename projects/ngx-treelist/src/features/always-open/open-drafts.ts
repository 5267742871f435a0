import { effect, inject, Injectable, Injector, signal, untracked } from '@angular/core';
import { FormControl } from '@angular/forms';
import { normalKey, RowKey } from 'ngx-treelist/core';
import { Subject } from 'rxjs';
import { Changes } from '../../changes/changes';
import { Requests } from '../../changes/requests';
import { formFromColumns } from '../../editing/edit-form';
import { EditSession } from '../../editing/edit-session';
import { errorTexts } from '../../editing/error-texts';
import { SessionFactory } from '../../editing/session-factory';
import { TreeListColumn } from '../../model/column';
import { ColumnLayout } from '../../model/column-layout';
import { Extensions } from '../../model/extensions';
import { Rows } from '../../model/rows';
import type { TreeListRowEvent } from '../../model/tree-list-inputs';
import { Notice, Notices } from '../../shared/notices';
import { editingMessages } from '../../shared/texts/editing-messages';
import { injectMessages } from '../../shared/tree-list-intl';

/** What an always-open editor holds at the moment. */
export interface TreeListEditorInputEvent<T> extends TreeListRowEvent<T> {
  readonly field: string;
  /** What is entered; while that is invalid, and once it is given up, what the editor started from. */
  readonly value: unknown;
}

/** How a cell, which lies outside its column's injector, finds that column's drafts. */
const draftsByColumn = new WeakMap<object, unknown>();

/** What has been entered in one column's open editors and is not saved yet. It is kept by row key. */
@Injectable()
export class OpenDrafts<T> {
  private readonly column = inject<TreeListColumn<T>>(TreeListColumn);
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly sessions = inject<SessionFactory<T>>(SessionFactory);
  private readonly requests = inject(Requests);
  private readonly changes = inject<Changes<T>>(Changes);
  private readonly notices = inject(Notices);
  private readonly injector = inject(Injector);
  private readonly messages = injectMessages(editingMessages);
  private readonly held = signal<ReadonlyMap<RowKey, EditSession<T>>>(new Map());
  private readonly saves = new Map<EditSession<T>, Promise<boolean>>();
  private notice: Notice | null = null;

  readonly inputs = new Subject<TreeListEditorInputEvent<T>>();
  /** Goes up when a draft ends, so that its cell starts again from the row. */
  readonly ended = signal(0);
  /** The directive sets it. */
  isOn: () => boolean = () => false;

  constructor() {
    draftsByColumn.set(this.column, this);
    const extensions = inject(Extensions);
    extensions.unsaved.add(() => this.isDirty());
    extensions.heldKeys.add(() => this.held().keys());
  }

  isDirty(): boolean {
    return [...this.held().values()].some(({ isChanged }) => isChanged);
  }

  isOpenIn(key: RowKey): boolean {
    if (!this.isOn() || !this.sessions.isRowEditable(key)) return false;
    return this.sessions.editableColumns(this.rows.itemOf(key)!).includes(this.column);
  }

  of(key: RowKey): EditSession<T> | undefined {
    return this.held().get(normalKey(key));
  }

  /** An editor's state, which becomes a draft with the first change to it. */
  start(key: RowKey): EditSession<T> {
    const { column } = this;
    const item = this.rows.itemOf(key) ?? ({} as T);
    const form = formFromColumns([column], item);
    const control = form.get(column.field()) as FormControl;
    // They would run for every row that scrolls by. Saving runs them.
    control.clearAsyncValidators();
    const session = new EditSession<T>({
      key,
      parentKey: this.rows.parentKeyOf(key),
      mode: 'incell',
      form,
      columns: [column],
      item,
      latest: () => this.rows.itemOf(key),
      sample: () => this.sessions.sample(column),
    });
    control.valueChanges.subscribe((value) => {
      this.held.update((held) => new Map(held).set(normalKey(key), session));
      this.report(key, control.valid ? value : column.read()(item));
      if (control.valid) this.withdrawNotice(key);
    });
    return session;
  }

  /** Resolves to whether the cell is left with nothing unsaved. Asking again during a save joins that save. */
  save(key: RowKey): Promise<boolean> {
    const session = this.of(key);
    if (!session) return Promise.resolve(true);
    if (!this.saves.has(session)) {
      session.isSaving.set(true);
      session.isLocked.set(true);
      const saving = this.trySave(session).finally(() => {
        this.saves.delete(session);
        session.isSaving.set(false);
        session.isLocked.set(false);
      });
      this.saves.set(session, saving);
    }
    return this.saves.get(session)!;
  }

  async saveAll(): Promise<boolean> {
    return (await Promise.all([...this.held().keys()].map((key) => this.save(key)))).every(Boolean);
  }

  discard(key: RowKey): void {
    const session = this.of(key);
    if (!session || session.isLocked()) return;
    this.end(session);
    this.report(key, this.column.read()(session.start.item));
  }

  discardAll(): void {
    for (const key of this.held().keys()) this.discard(key);
  }

  private async trySave(session: EditSession<T>): Promise<boolean> {
    const { key } = session;
    if (session.isChanged && this.rows.itemOf(key)) {
      session.showErrors();
      const field = this.column.field();
      const control = session.controlOf(this.column);
      const errors = (await session.validate())
        ? await this.errorsInRow(key, control.value)
        : errorTexts(control.errors, this.messages(), this.column);
      if (errors.length) {
        session.takeRefusal({ fieldErrors: control.valid ? { [field]: errors } : {} });
        return this.tell(key, errors);
      }
      // Another cell of the row may still be saving, and a row takes one request at a time.
      while (this.requests.isPending(key)) await this.until(() => !this.requests.isPending(key));
      const { refusal } = this.rows.itemOf(key)
        ? await this.changes.update(key, session.changes(), { field, value: control.value })
        : { refusal: undefined };
      if (refusal) {
        session.takeRefusal(refusal);
        return !refusal.message && this.tell(key, Object.values(refusal.fieldErrors ?? {}).flat());
      }
    }
    this.end(session);
    return true;
  }

  /** What the row's whole form has against the value. Faults of its other fields must not hold this one up. */
  private async errorsInRow(key: RowKey, value: unknown): Promise<string[]> {
    const item = this.rows.itemOf(key);
    if (!item) return [];
    const row = this.sessions.create(key, item, this.rows.parentKeyOf(key));
    const control = row.form.get(this.column.field());
    control?.setValue(value);
    await row.validate();
    row.end();
    return [control?.errors ?? null, row.form.errors].flatMap((errors) =>
      errorTexts(errors, this.messages(), this.column),
    );
  }

  /** The rows have no room for messages. */
  private tell(key: RowKey, errors: readonly string[]): false {
    const item = this.rows.itemOf(key);
    if (!item || !errors.length) return false;
    const text = `${this.layout.nameOf(item)}, ${this.column.label()}: ${errors.join(' ')}`;
    this.notices.current.set((this.notice = { text, key }));
    return false;
  }

  private withdrawNotice(key: RowKey): void {
    if (this.notice?.key === key && this.notices.current() === this.notice) this.notices.current.set(null);
  }

  private end(session: EditSession<T>): void {
    session.end();
    this.held.update((held) => new Map([...held].filter(([, other]) => other !== session)));
    this.ended.update((count) => count + 1);
    this.withdrawNotice(session.key);
  }

  private report(key: RowKey, value: unknown): void {
    const item = this.rows.itemOf(key);
    if (item) this.inputs.next({ key, item, field: this.column.field(), value });
  }

  private until(test: () => boolean): Promise<void> {
    return new Promise((resolve) => {
      const watch = effect(() => test() && untracked(() => (watch.destroy(), resolve())), {
        injector: this.injector,
      });
    });
  }
}

export function draftsOf<T>(column: object | null): OpenDrafts<T> | undefined {
  return (column && draftsByColumn.get(column)) as OpenDrafts<T> | undefined;
}
