import { inject, Injectable } from '@angular/core';
import {
  identifyNewRows,
  isBlank,
  keyOrNull,
  NONE,
  normalKey,
  RefusedChange,
  renamesBy,
  RowKey,
  RowRef,
  savedRowsIn,
} from 'ngx-treelist/core';
import { Subject } from 'rxjs';
import type { TreeListCancellable } from '../model/command-event';
import { Rows } from '../model/rows';
import { editingMessages } from '../shared/texts/editing-messages';
import { injectMessages } from '../shared/tree-list-intl';
import type { Entry } from './entry';
import { EventsTarget } from './events-target';
import { ProvisionalRows } from './provisional-rows';
import { Refusal, refusalFrom } from './refusal';
import { Requests } from './requests';
import { UnsavedChanges } from './unsaved-changes';
import type { RowsBefore, Write, WriteRequest } from './write-target';

/** Raises an entry's event, sends it to the write target, and applies it to the confirmed rows. */
@Injectable()
export class Sender<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly requests = inject<Requests<T>>(Requests);
  private readonly eventsTarget = inject<EventsTarget<T>>(EventsTarget);
  private readonly provisional = inject(ProvisionalRows);
  private readonly messages = injectMessages(editingMessages);

  /** Entries as they go out, while the model shows the confirmed rows. */
  readonly sending = new Subject<Entry<T>>();
  readonly confirmed = new Subject<Entry<T>>();

  constructor() {
    this.rows.bindingWatchers.add(() => () => this.recogniseNewRows());
  }

  /** To be called while the model shows the confirmed rows. */
  begin(entry: Entry<T>): void {
    const { identities, tree, loadCount } = this.rows;
    const { index } = tree;
    const rows: RowsBefore<T>['rows'] = new Map(
      entry.changes.flatMap(({ row, type }) => {
        const node = type === 'create' ? NONE : index.find(row.key);
        const parent = identities.of(keyOrNull(index, index.parentOf(node)));
        return node === NONE ? [] : [[row, { item: index.items[node], parent }]];
      }),
    );
    // A move that it waited for may have given its rows other ancestors.
    for (const { key } of rows.keys())
      for (const above of index.hierarchy.ancestorsOf(index.find(key)))
        entry.dependencies.add(identities.of(index.keyOf(above)));
    entry.before = { rows, loadCount, wasThere: index.idsSoFar() };
    this.sending.next(entry);
    this.unsaved.setStatus(entry, 'sent');
  }

  /** Notes the keys that an entry will change, so that its rows are known in a reload that has it already. */
  noteRenames(entry: Entry<T>): void {
    for (const change of entry.isStructural ? entry.changes : []) {
      const renames =
        change.type === 'update' || change.type === 'move' ? renamesBy(this.rows.writer, change) : [];
      if (renames.length) entry.renames.set(change, renames);
    }
    if (entry.renames.size) this.rows.overlay.add(entry);
  }

  /** Resolves to null once the entry is confirmed and has left the log. `keys` names a batch's rows in its reply. */
  async send<R extends WriteRequest<T>>(
    entry: Entry<T>,
    details: R,
    emit?: (event: R & TreeListCancellable) => void,
    keys?: ReadonlyMap<RowRef, RowKey>,
  ): Promise<Refusal | null> {
    const { refusal, ...answer } = await this.requests.raise(details, emit, () => entry.waiting.reach());
    if (refusal) return refusal;
    const target = this.requests.targets.last() ?? this.eventsTarget;
    const write = { ...answer, entry, before: entry.before! };
    try {
      if (!target.apply) entry.waiting.reach();
      // Not awaited for the app's events, so that no new data can be bound between reading the rows and writing to
      // them.
      const reply = target.apply ? target.send(write) : await target.send(write);
      const saved = this.savedItemsIn(reply, write, keys);
      const isAltered = this.rows.onConfirmedRows(() => {
        const result = target.apply ? target.apply(write, saved) : this.followKeys(entry, saved);
        this.unsaved.remove(entry);
        return result;
      });
      if (isAltered) this.rows.output.emit(!answer.wasAwaited);
      this.confirmed.next(entry);
      return null;
    } catch (error) {
      return this.refusalOf(error);
    }
  }

  refusalOf(error: unknown): Refusal {
    const { duplicateId, duplicatePath, missingParent, missingRow, cycle, failed } = this.messages();
    if (!(error instanceof RefusedChange)) return refusalFrom(error, failed);
    const texts = {
      'duplicate-id': duplicateId(String(error.id)),
      'duplicate-path': duplicatePath,
      'missing-parent': missingParent,
      'missing-row': missingRow,
      cycle,
    };
    return { message: texts[error.kind], isVeto: !error.kind.startsWith('missing') };
  }

  private savedItemsIn(
    reply: unknown,
    { entry, request }: Write<T>,
    keys?: ReadonlyMap<RowRef, RowKey>,
  ): Map<RowRef, T> {
    if (request.command === 'create' || request.command === 'update')
      return new Map(reply ? [[entry.changes[0].row, reply as T]] : []);
    if (!keys || !('changes' in request) || !Array.isArray(request.changes)) return new Map();
    const replies = savedRowsIn(reply);
    const sent = new Map<RowKey, T>(request.changes.map(({ key, item }) => [normalKey(key), item]));
    const answered = [...keys].filter(([, key]) => replies.has(normalKey(key)));
    return new Map(
      answered.map(([row, key]) => [
        row,
        this.requests.withReply(sent.get(normalKey(key))!, replies.get(normalKey(key))),
      ]),
    );
  }

  /** The target has already applied the change to its rows, so only the rows' keys need updating. */
  private followKeys(entry: Entry<T>, saved: ReadonlyMap<RowRef, T>): false {
    const { identities, tree } = this.rows;
    for (const [change, renames] of entry.renames) if (change.type !== 'create') identities.rename(renames);
    for (const { type, row } of entry.changes) {
      const id = saved.has(row) ? tree.index.shape.idOf(saved.get(row)!) : null;
      if (!isBlank(id) && (type === 'create' || tree.index.find(row.key) === NONE))
        identities.rename([[row.key, id as RowKey]]);
      if (type !== 'create') continue;
      const node = tree.index.find(row.key);
      if (node !== NONE) tree.exemptFromFilter(node);
      if (!identities.isTemporary(row.key)) continue;
      this.provisional.warnOfMissingId();
      if (node === NONE) identities.rename([identities.renameToUnusedKey(row.key)]);
      else this.provisional.add(row);
    }
    return false;
  }

  /** Without this, a new row that a reload brings ahead of its answer would show twice. */
  private recogniseNewRows(): void {
    const { identities, tree } = this.rows;
    for (const { status, changes, before, renames } of this.unsaved.structuralEntries()) {
      if (status !== 'sent') continue;
      const newRows = identifyNewRows(tree.index, changes, {
        savedItemOf: () => undefined,
        isKnown: (key) => before!.wasThere(key) || identities.isTemporary(key as RowKey),
        wasReloaded: true,
        hasServer: true,
      });
      for (const change of changes) {
        const newRow = change.type === 'create' && newRows.get(change.row);
        if (newRow && newRow.idSource === 'found')
          renames.set(change, [[change.row.key, tree.index.shape.idOf(newRow.item) as RowKey]]);
      }
    }
  }
}
