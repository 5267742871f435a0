import { inject, Injectable } from '@angular/core';
import { sameKey, ServerChange } from 'ngx-treelist/core';
import { Refusal, Veto } from '../../changes/refusal';
import type { Write, WriteRequest, WriteTarget } from '../../changes/write-target';
import type { CommandDetails, TreeListRowError } from '../../model/command-event';
import { Rows } from '../../model/rows';
import { usageError } from '../../shared/input-checks';
import { serverMessages } from '../../shared/texts/server-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { assumedChanges } from './assumed-changes';
import { Conflicts } from './conflicts';
import { HeldRows } from './held-rows';
import { LoadedRows } from './loaded-rows';
import { placeSavedRows } from './place-saved';
import { PlannedOperation, ServerOperations } from './server-operations';
import { ServerReads } from './server-reads';
import { ServerSettings } from './server-settings';
import type { TreeListServerRefusal } from './server-source';
import { afterStored, Attempt, isDefiniteRefusal, WriteAttempts } from './write-attempts';

/** How often a write is rebased after repeated conflicts, before the user is told that it failed. */
const MAX_CONFLICT_ROUNDS = 8;

/** The write target of server mode. It sends the list's changes to the server, and shows what it has stored. */
@Injectable()
export class ServerWrites<T> implements WriteTarget<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly settings = inject<ServerSettings<T>>(ServerSettings);
  private readonly steps = inject<ServerOperations<T>>(ServerOperations);
  private readonly conflicts = inject<Conflicts<T>>(Conflicts);
  private readonly reads = inject<ServerReads<T>>(ServerReads);
  private readonly loaded = inject<LoadedRows<T>>(LoadedRows);
  private readonly held = inject<HeldRows<T>>(HeldRows);
  private readonly messages = injectMessages(serverMessages);
  private readonly attempts = new WriteAttempts<T>();

  approve({ command }: CommandDetails<T>): undefined {
    if (command !== 'cancel') this.checkIsWritable();
  }

  send({ request }: Write<T>): Promise<unknown> {
    return this.relay(request);
  }

  /** Resolves to the saved item; for a batch, to the saved rows. */
  async relay(request: WriteRequest<T>): Promise<unknown> {
    this.checkIsWritable();
    if ('keys' in request) return void (await this.save([this.steps.ofMove(request.keys, request)], false));
    const isBatch = !('item' in request);
    const steps = isBatch ? this.steps.ofBatch(request.changes) : this.steps.ofCommand(request);
    const changes = await this.save(steps, isBatch);
    const saved = [...new Set(steps.map(({ key }) => key))].flatMap((key) => {
      const created = changes.find(({ tempKey }) => sameKey(tempKey, key))?.row;
      const row = this.loaded.cache().get(created?.key ?? key)?.row ?? created;
      return row ? { key, item: this.loaded.itemOf(row) } : [];
    });
    return isBatch ? saved : saved[0]?.item;
  }

  private checkIsWritable(): void {
    if (!this.settings.source().write) throw new Veto(this.messages().serverReadOnly);
  }

  private async save(
    asked: readonly PlannedOperation<T>[],
    isBatch: boolean,
  ): Promise<readonly ServerChange<T>[]> {
    const source = this.settings.source();
    const earlier = this.attempts.earlier(asked);
    const stored = earlier && !earlier.isSame ? await this.repeatUnconfirmed(earlier.attempt) : [];
    let attempt: Attempt<T> = earlier?.isSame ? earlier.attempt : { steps: afterStored(asked, stored) };
    for (let round = 1; ; round++) {
      let changes: readonly ServerChange<T>[];
      try {
        changes = attempt.steps.length ? await this.attempts.send(source, asked, attempt) : [];
      } catch (error) {
        const { conflicts, errors } = (error ?? {}) as TreeListServerRefusal<T>;
        if (Array.isArray(errors) && errors.length) throw this.refusalOf(errors, attempt.steps, isBatch);
        if (!conflicts?.length) throw error;
        if (round === MAX_CONFLICT_ROUNDS) throw new Error(this.messages().conflictUnresolved);
        attempt = { steps: await this.conflicts.resolve(attempt.steps, conflicts) };
        continue;
      }
      if (!Array.isArray(changes)) throw usageError('"write" must answer with the changes that it made.');
      this.attempts.forget(earlier?.attempt);
      const isReplyEmpty = !changes.length && attempt.steps.length > 0;
      if (isReplyEmpty) changes = assumedChanges(attempt.steps, this.loaded.cache());
      if (source === this.settings.source()) this.show(asked, [...stored, ...changes]);
      if (isReplyEmpty) this.reads.refresh();
      // What was typed elsewhere in a merged row may be from before the other's change.
      if (round === 1 || isBatch) this.held.rebase(asked.map(({ key }) => key));
      else
        for (const { operation } of asked)
          if (operation.type === 'update') this.held.noteSaved(operation.key, operation.values);
      return [...stored, ...changes];
    }
  }

  /** Repeats an unconfirmed write, which is the only way to learn what it stored. */
  private async repeatUnconfirmed(attempt: Attempt<T>): Promise<readonly ServerChange<T>[]> {
    try {
      return await this.attempts.send(this.settings.source(), attempt.steps, attempt);
    } catch (error) {
      if (isDefiniteRefusal(error)) return [];
      throw error;
    }
  }

  private refusalOf(
    errors: NonNullable<TreeListServerRefusal<T>['errors']>,
    steps: readonly PlannedOperation<T>[],
    isBatch: boolean,
  ): Refusal {
    const rowErrors = steps.flatMap(({ key }, at): TreeListRowError | [] => {
      const own = errors.filter(({ operation }) => operation === at);
      const textsOf = (name: string): string[] =>
        own.filter(({ field }) => field === name).map(({ message }) => message);
      return own.length
        ? { key, fieldErrors: Object.fromEntries(own.map(({ field }) => [field, textsOf(field)])) }
        : [];
    });
    if (isBatch) return { message: this.messages().batchInvalid, rowErrors };
    return { fieldErrors: rowErrors[0]?.fieldErrors };
  }

  private show(steps: readonly PlannedOperation<T>[], changes: readonly ServerChange<T>[]): void {
    this.held.saved(changes);
    // A reply that was read before this write would put the rows back where they were.
    if (changes.some(({ type }) => type !== 'updated')) this.reads.loader.cancelAll();
    this.reads.apply(changes, (cache) => {
      // New rows take their keys in the same step as the saved ones come, so that the view stays where it is.
      const { identities } = this.rows;
      const created = changes.filter(
        ({ tempKey }) => tempKey !== undefined && identities.isTemporary(tempKey),
      );
      if (created.length)
        this.rows.onConfirmedRows(() =>
          identities.rename(created.map(({ tempKey, row }) => [tempKey!, row.key])),
        );
      for (const step of steps) placeSavedRows(cache, step, changes);
      if (changes.some(({ type }) => type !== 'updated')) this.held.recount(cache);
    });
  }
}
