import { inject, Injectable } from '@angular/core';
import { Change, hasEnteredValues, readField, sameValue, withFields } from 'ngx-treelist/core';
import { toBatchChange } from '../../changes/change-views';
import type { Entry } from '../../changes/entry';
import { Failures } from '../../changes/failures';
import { Pipeline } from '../../changes/pipeline';
import { RunningSteps } from '../../changes/running-steps';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import { CellDrafts } from '../../editing/cell-drafts';
import type { EditSession } from '../../editing/edit-session';
import { Editing } from '../../editing/editing';
import { OpenEdit } from '../../editing/open-edit';
import { ColumnLayout } from '../../model/column-layout';
import type { TreeListBatchChange } from '../../model/command-event';
import { Expander } from '../../model/expander';
import { injectListService } from '../../model/list-service';
import { Rows } from '../../model/rows';
import { Notices } from '../../shared/notices';
import { recoveryMessages } from '../../shared/texts/recovery-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import type { StoredDraft, StoredEntry, UnsavedRecord } from './unsaved-record';

let idCount = 0;

const newId = (): string => `stored-${Date.now()}-${++idCount}`;

/** Turns a list's unsaved work into a record, and back. Nothing that it restores is sent. */
@Injectable()
export class UnsavedWork<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly expander = inject(Expander);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly failures = inject<Failures<T>>(Failures);
  private readonly pipeline = inject<Pipeline<T>>(Pipeline);
  private readonly editing = inject<Editing<T>>(Editing);
  private readonly openEdit = inject<OpenEdit<T>>(OpenEdit);
  private readonly cellDrafts = injectListService(CellDrafts<T>);
  private readonly running = injectListService(RunningSteps<T>);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(recoveryMessages);

  /** Null if there is nothing to keep. It reads signals. */
  record(): UnsavedRecord<T> | null {
    const remainders = this.running.remainders();
    const notes = remainders.flatMap(({ note }) => note ?? []);
    const entries = [
      ...this.unsaved.all().flatMap((entry) => this.storedFormOf(entry)),
      ...remainders.flatMap(({ changes = [] }) => changes.flatMap((change) => this.storedFormOfNext(change))),
    ];
    const sessions = [
      ...this.cellDrafts.columns.all().flatMap((cells) => cells.all()),
      this.openEdit.session(),
    ];
    const drafts = sessions.flatMap((session) => this.draftOf(session) ?? []);
    return entries.length || drafts.length || notes.length
      ? { version: 1, time: Date.now(), entries, drafts, notes }
      : null;
  }

  /** How many changes a record would have. It reads signals. */
  size(): number {
    return this.running
      .remainders()
      .reduce((sum, { changes = [] }) => sum + changes.length, this.unsaved.all().length);
  }

  /** Leaves out the changes that the rows already have, and the failures that a store has kept. */
  withoutKnownChanges(record: UnsavedRecord<T>): UnsavedRecord<T> {
    const known = new Set(this.unsaved.all().map(({ id }) => id));
    const entries = record.entries.filter(
      ({ id, changes }) => !known.has(id) && !changes.every((change) => this.isAlreadyApplied(change)),
    );
    return { ...record, entries };
  }

  async restore({ entries, drafts, notes = [] }: UnsavedRecord<T>): Promise<void> {
    const keys = [...entries.flatMap(({ changes }) => changes), ...drafts].flatMap((each) => [
      'type' in each && each.type === 'create' ? null : each.key,
      'parentKey' in each ? each.parentKey : null,
    ]);
    for (const key of new Set(keys))
      if (key !== null && !this.rows.itemOf(key)) await this.expander.seek(key);

    this.listAsFailed(entries);
    const staged = new Set(entries.filter(({ state }) => state === 'staged').map(({ id }) => id));
    // In batch mode, a retry only stages its change.
    for (const entry of this.unsaved.failed())
      if (staged.has(entry.id) && this.pipeline.stages.last() && !this.hasChangedSince(entries, entry.id))
        await this.pipeline.retry(entry);
    for (const draft of drafts) if (!(await this.reopen(draft))) this.listAsFailed([this.entryFor(draft)]);
    if (notes.length) this.notices.current.set({ text: notes.join('\n') });
  }

  private storedFormOf(entry: Entry<T>): StoredEntry<T>[] {
    const { id, status, items, refusal } = entry;
    const batch = this.pipeline.stages.last()?.batch();
    if (batch?.entry === entry) {
      const state = status === 'staged' ? status : 'sent';
      return batch.changes.map((change, at) => ({ id: `${id}-${at}`, state, changes: [change] }));
    }
    const { idField } = this.rows.tree.index.shape;
    const changes = entry.changes.map((change) =>
      toBatchChange(change, { item: items.get(change.row) ?? ({} as T), original: null, idField }),
    );
    // A request that failed may have failed after it was stored.
    const wasSent =
      status !== 'failed' ||
      (!!entry.before && !refusal!.isVeto) ||
      refusal!.message === this.messages().recoveredSent;
    return [{ id, state: refusal?.isInvalid ? 'invalid' : wasSent ? 'sent' : 'unsent', changes }];
  }

  /** A change that is about to be submitted counts as sent, since it may be sent before the record is next written. */
  private storedFormOfNext(change: Change<T>): StoredEntry<T>[] {
    const item = change.type === 'create' ? change.item : this.rows.itemOf(change.row.key);
    const { idField } = this.rows.tree.index.shape;
    return item
      ? [{ id: newId(), state: 'sent', changes: [toBatchChange(change, { item, original: null, idField })] }]
      : [];
  }

  private draftOf(session: EditSession<T> | null): StoredDraft<T> | undefined {
    // What has been sent is in the log.
    if (!session?.isChanged || (session.isSent() && (session.isNew || !session.hasUnsentChanges)))
      return undefined;
    const column = session.column() ?? session.start.columns.at(0);
    const unreadable = session.start.columns.filter(
      (column) => session.enteredIn(session.controlOf(column))?.unreadable,
    );
    return {
      key: session.isNew ? null : session.key,
      parentKey: session.parentKey,
      item: session.start.item,
      field: column && session.fieldOf(column),
      values: session.changes(),
      texts: Object.fromEntries(
        unreadable.map((column) => [session.fieldOf(column), session.textOf(column)]),
      ),
    };
  }

  private isAlreadyApplied(change: TreeListBatchChange<T>): boolean {
    const item = this.rows.itemOf(change.key);
    if (change.type === 'delete') return !item && !this.expander.unloaded();
    if (change.type === 'update')
      return (
        !!item &&
        Object.entries(change.changes).every(([field, value]) => sameValue(readField(item, field), value))
      );
    // A deleted row that came back under its own id.
    return (
      change.type === 'create' &&
      !change.hasTemporaryId &&
      !!item &&
      hasEnteredValues(this.rows.tree.index.shape, change.item, item)
    );
  }

  private hasChangedSince(entries: readonly StoredEntry<T>[], id: string): boolean {
    return entries
      .find((entry) => entry.id === id)!
      .changes.some((change) => {
        const item = this.rows.itemOf(change.key);
        const differs = (field: string): boolean =>
          change.type === 'update' &&
          !sameValue(readField(item, field), readField(change.originalItem, field));
        return change.type === 'update' && !!item && Object.keys(change.changes).some(differs);
      });
  }

  /** Adds the entries to the list of failures, where the user can retry, edit or discard each. */
  private listAsFailed(entries: readonly StoredEntry<T>[]): void {
    const { recoveredSent, recoveredOvertaken, recoveredUnsent } = this.messages();
    this.rows.sync();
    this.failures.restore(
      entries.map(({ id, state, changes }) => ({
        id,
        changes,
        message:
          state === 'sent'
            ? recoveredSent
            : this.hasChangedSince(entries, id)
              ? recoveredOvertaken
              : recoveredUnsent,
        ...(state === 'invalid' && { isInvalid: true }),
      })),
    );
  }

  private async reopen(draft: StoredDraft<T>): Promise<boolean> {
    const { values, texts } = draft;
    const session = await this.editorFor(draft);
    if (!session) return false;
    for (const [name, value] of Object.entries(values)) {
      const column = session.start.columns.find((each) => each.field() === name);
      if (column) session.setValue(column, value);
      else session.form.get(name)?.setValue(value);
    }
    for (const column of session.start.columns)
      if (Object.hasOwn(texts, column.field())) session.type(column, texts[column.field()]);
    return true;
  }

  private async editorFor({ key, parentKey, field, values }: StoredDraft<T>): Promise<EditSession<T> | null> {
    const cells = this.cellDrafts.columns.all().find(({ column }) => column.field() === field);
    const inCell = key !== null && Object.keys(values).every((name) => name === field) && cells?.open(key);
    if (inCell) return inCell;
    // An edit that is open now is newer, and must not be closed for this one.
    if (this.openEdit.session()) return null;
    const known = field && this.layout.byField(field) ? field : undefined;
    return (await (key === null ? this.editing.add(parentKey) : this.editing.edit(key, known)))
      ? this.openEdit.session()
      : null;
  }

  /** A draft has not been validated, so it has to be edited before it can be sent. */
  private entryFor({ key, parentKey, item, values, texts }: StoredDraft<T>): StoredEntry<T> {
    const changes = { ...values, ...texts };
    const change: TreeListBatchChange<T> =
      key === null
        ? {
            type: 'create',
            key: 'draft',
            item: withFields(item, changes),
            hasTemporaryId: true,
            parentKey,
            beforeKey: null,
          }
        : { type: 'update', key, item, originalItem: item, changes };
    return { id: newId(), state: 'invalid', changes: [change] };
  }
}
