import { DestroyRef, inject, Injectable } from '@angular/core';
import {
  Change,
  changedFields,
  checkChanges,
  isBlank,
  NONE,
  readFields,
  RowKey,
  RowRef,
  sameKey,
  TaskQueue,
} from 'ngx-treelist/core';
import { Subject } from 'rxjs';
import { ColumnLayout } from '../model/column-layout';
import { Rows } from '../model/rows';
import { Notices } from '../shared/notices';
import { Registry } from '../shared/registry';
import { editingMessages } from '../shared/texts/editing-messages';
import { injectMessages } from '../shared/tree-list-intl';
import { describeChange } from './describe-change';
import { Cause, Entry } from './entry';
import { Failures } from './failures';
import type { Operation, prepareInverse } from './inverse';
import { Refusal, refusalText, Veto } from './refusal';
import { Requests } from './requests';
import { Sender } from './sender';
import { UnsavedChanges } from './unsaved-changes';
import type { Stage, WriteRequest } from './write-target';

export interface SubmitOptions {
  readonly cause?: Cause;
  /** The caller announces it and records one undo step. */
  readonly isPartOfStep?: boolean;
  /** It is one of many changes, so only a few are sent at a time. */
  readonly isBulk?: boolean;
  readonly isRetry?: boolean;
  /** For a row that a server brings back, which needs neither it nor its parent to be in the list. */
  readonly skipsChecks?: boolean;
  /** The change is sent only if this resolves to null. An asynchronous validator is an example. */
  readonly precondition?: Promise<Refusal | null>;
  /** Returns whether the caller keeps a refused change, as an open editor does. If not, it is listed as failed. */
  readonly keepsRefused?: (refusal: Refusal, entry: Entry<unknown>) => boolean;
}

export interface Outcome<T> {
  readonly refusal?: Refusal;
  /** The operations that undo the change. */
  readonly undo: readonly Operation<T>[];
}

export interface Submission<T> {
  readonly entry: Entry<T>;
  /** Resolves once the change is confirmed, staged or refused. */
  readonly done: Promise<Outcome<T>>;
  /** Resolves like `done`, or earlier if an optimistic target has shown the change. */
  readonly accepted: Promise<Outcome<T>>;
}

const MAX_PARALLEL_BULK = 6;

/** The one path that every change takes: into the log, through its event and the write target, and out of the log. */
@Injectable()
export class Pipeline<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly requests = inject<Requests<T>>(Requests);
  private readonly sender = inject<Sender<T>>(Sender);
  private readonly failures = inject<Failures<T>>(Failures);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly notices = inject(Notices);
  private readonly destroyRef = inject(DestroyRef);
  private readonly messages = injectMessages(editingMessages);
  private readonly bulk = new TaskQueue(() => MAX_PARALLEL_BULK);

  readonly stages = new Registry<Stage<T>>();
  /** Computes the undo of a change. Only a list that can undo has one. */
  readonly inverters = new Registry<typeof prepareInverse<T>>();
  readonly submitted = new Subject<Entry<T>>();
  /** Emits each of the user's steps as it starts. A step resolves to the operations that undo what succeeded. */
  readonly steps = new Subject<Promise<readonly Operation<T>[]>>();
  /** Rows whose staged changes were dropped, and with them their steps; null for all rows. */
  readonly unstaged = new Subject<readonly RowRef[] | null>();

  submit(changes: readonly Change<T>[], options: SubmitOptions = {}): Submission<T> {
    this.rows.sync();
    if (!options.isPartOfStep) this.notices.current.set(null);
    const entry = new Entry(changes, options.cause);
    entry.isRetry = !!options.isRetry;
    const earlier = this.unsaved.add(entry);
    this.failures.dropOverwrittenBy(entry);
    this.submitted.next(entry);
    const done = this.run(entry, earlier, options)
      .catch((error): Outcome<T> => ({ refusal: this.sender.refusalOf(error), undo: [] }))
      .then((outcome) => this.finish(entry, outcome, options));
    if (!options.isPartOfStep) this.steps.next(done.then(({ undo }) => undo));
    const shownOptimistically = entry.shownOptimistically.promise.then((): Outcome<T> => ({ undo: [] }));
    return { entry, done, accepted: Promise.race([done, shownOptimistically]) };
  }

  /** Sends a failed change again, and resolves to whether it went through. */
  async retry(failed: Entry<T>): Promise<boolean> {
    if (!this.unsaved.has(failed) || failed.refusal!.isInvalid) return false;
    const { changes, cause, items, isShown } = failed;
    const { entry, done } = this.submit(changes, {
      cause,
      isBulk: true,
      isRetry: true,
      keepsRefused: () => false,
    });
    // A new row has to stay ahead of the failed rows below it.
    if (isShown) entry.serial = failed.serial;
    for (const [row, item] of items) entry.items.set(row, item);
    this.rows.onConfirmedRows(() => {
      this.failures.remove(failed);
      if (isShown) this.unsaved.show(entry);
    });
    if ((await done).refusal) return false;
    if (changes[0].type === 'create')
      for (const next of this.failures.waitingFor(changes[0].row)) void this.retry(next);
    return true;
  }

  /** Shows an entry optimistically, before its answer has come. */
  showOptimistically(entry: Entry<T>): void {
    this.unsaved.show(entry);
    entry.shownOptimistically.reach();
  }

  private async run(
    entry: Entry<T>,
    earlier: readonly Entry<T>[],
    options: SubmitOptions,
  ): Promise<Outcome<T>> {
    if (options.precondition || earlier.length) entry.waiting.reach();
    // So that the caller has the submission before anything happens to it.
    const refusal = await options.precondition;
    if (refusal) return { refusal, undo: [] };
    const unsettled = earlier.filter(({ settled }) => !settled.isReached);
    if (unsettled.length) {
      // A retried row shows already, and would be taken for a second one with its id.
      if (!options.skipsChecks && !entry.isShown && entry.changes[0].type === 'create')
        checkChanges(this.rows.writer, entry.changes);
      if (this.requests.targets.last()?.isOptimistic?.() && !this.stages.last())
        this.showOptimistically(entry);
      await Promise.all(unsettled.map(({ settled }) => settled.promise));
    }
    if (!options.isBulk) return this.waitAndSend(entry, earlier, options);
    return new Promise((resolve) => {
      let hasStarted = false;
      this.bulk.add(() => {
        hasStarted = true;
        resolve(this.waitAndSend(entry, earlier, options));
        return Promise.race([entry.settled.promise, entry.shownOptimistically.promise]);
      });
      if (!hasStarted) entry.waiting.reach();
    });
  }

  private async waitAndSend(
    entry: Entry<T>,
    earlier: readonly Entry<T>[],
    options: SubmitOptions,
  ): Promise<Outcome<T>> {
    const { rows, messages } = this;
    const amended = this.failures.mergeIntoFailedCreate(entry);
    // The user has corrected a new row that was listed as failed.
    if (amended && !earlier.includes(amended) && this.unsaved.has(amended)) void this.retry(amended);
    if (amended) return { undo: [] };
    const obstacle = this.destroyRef.destroyed
      ? messages().notSent
      : this.failures.reasonNotToSend(entry, earlier);
    if (obstacle) return { refusal: { message: obstacle }, undo: [] };

    const stage = this.stages.last();
    const describe = (): { request: WriteRequest<T>; inverse: () => Operation<T>[] } => {
      const [{ type, row }] = entry.changes;
      if (type === 'delete' && rows.nodeOf(row.key) === NONE) throw new Veto();
      if (!options.skipsChecks) checkChanges(rows.writer, entry.changes);
      const inverse = this.inverters.last()?.(rows.tree, rows.identities, entry.changes, stage) ?? (() => []);
      const request = describeChange(entry, rows.tree.index, this.requests);
      this.sender.begin(entry);
      if (!stage) this.sender.noteRenames(entry);
      return { request, inverse };
    };
    // A staged change is described against the rows as shown. A change that is sent is described against the confirmed
    // rows.
    const { request, inverse } = stage ? this.withoutEntry(entry, describe) : rows.onConfirmedRows(describe);
    const refusal = await (stage ? this.hold(entry, request, stage) : this.sender.send(entry, request));
    if (refusal) return { refusal, undo: [] };
    if (!options.isPartOfStep) this.announce(entry, !!stage);
    return { undo: stage ? inverse() : rows.onConfirmedRows(inverse) };
  }

  /** Runs `work` on the model as it shows without this entry. */
  private withoutEntry<R>(entry: Entry<T>, work: () => R): R {
    const { isShown } = entry;
    return this.rows.update(() => {
      if (!isShown) return work();
      this.rows.overlay.remove(entry);
      try {
        return work();
      } finally {
        this.rows.overlay.add(entry);
      }
    });
  }

  private async hold(entry: Entry<T>, details: WriteRequest<T>, stage: Stage<T>): Promise<Refusal | null> {
    const { request, refusal } = await this.requests.raise(
      details,
      (event) => stage.emit(event),
      () => entry.waiting.reach(),
    );
    if (refusal) return refusal;
    const changes = entry.changes.map((change) =>
      'item' in request ? this.amended(change, request) : change,
    );
    this.withoutEntry(entry, () => checkChanges(this.rows.writer, changes));
    this.rows.update(() => {
      this.rows.overlay.remove(entry);
      stage.add(changes);
    });
    this.unsaved.remove(entry);
    return null;
  }

  /** The change, with any edits that a handler made to its item. */
  private amended(change: Change<T>, { item, originalItem }: { item: T; originalItem?: T }): Change<T> {
    const { shape } = this.rows.tree.index;
    if (change.type === 'update')
      return {
        ...change,
        values: readFields(item, [...Object.keys(change.values), ...changedFields(originalItem, item)]),
      };
    if (change.type !== 'create') return change;
    const id = shape.idOf(item) as RowKey;
    return {
      ...change,
      item,
      hasTemporaryId: change.hasTemporaryId && (isBlank(id) || sameKey(id, shape.idOf(change.item))),
    };
  }

  private finish(entry: Entry<T>, outcome: Outcome<T>, { keepsRefused }: SubmitOptions): Outcome<T> {
    const { refusal } = outcome;
    const [{ type, row }] = entry.changes;
    // The user typed nothing for these, so there is nothing to keep if one is refused.
    const isDropped = refusal?.isVeto && (type === 'move' || type === 'delete');
    if (refusal && !(keepsRefused ? keepsRefused(refusal, entry) : isDropped)) {
      this.failures.add(entry, refusal);
    } else {
      this.unsaved.remove(entry);
      // An undo or a paste has no editor to show field errors in.
      const text = refusal && (entry.cause.origin ? refusalText(refusal) : refusal.message);
      if (text && !refusal.isInvalid) this.notices.current.set({ text, key: row.key });
    }
    entry.settled.reach();
    return outcome;
  }

  private announce({ changes: [{ type, row }], items }: Entry<T>, isStaged: boolean): void {
    const name = this.layout.nameOf(this.rows.itemOf(row.key) ?? items.get(row)!);
    const { deleted, staged, saved } = this.messages();
    if (type !== 'move')
      this.notices.announce((type === 'delete' ? deleted : isStaged ? staged : saved)(name));
  }
}
