import { DestroyRef, inject, Injectable, signal } from '@angular/core';
import { mergeReply, normalKey, RowKey } from 'ngx-treelist/core';
import { ColumnLayout } from '../model/column-layout';
import type { CommandDetails, TreeListCancellable, TreeListProvisionalIds } from '../model/command-event';
import { DRAFT_KEY } from '../model/row-view';
import { Rows } from '../model/rows';
import { injectInputs } from '../model/tree-list-inputs';
import { Notices } from '../shared/notices';
import { Registry } from '../shared/registry';
import { editingMessages } from '../shared/texts/editing-messages';
import { injectMessages } from '../shared/tree-list-intl';
import { injectRethrowingEmit } from './catch-listener-errors';
import { Decision } from './decision';
import { ProvisionalRows } from './provisional-rows';
import { Refusal, refusalFrom } from './refusal';
import { UnsavedChanges } from './unsaved-changes';
import type { WriteTarget } from './write-target';

export type RowDetails<T> = Omit<CommandDetails<T>, 'command'>;

export interface Answer<D> {
  /** With the item as the handler left it. */
  readonly request: D;
  /** Null if the command may go ahead. */
  readonly refusal: Refusal | null;
  /** Whether the handler passed work to `waitUntil`, and what that resolved to. */
  readonly wasAwaited: boolean;
  readonly result: unknown;
}

const OUTPUTS = {
  add: 'onAdd',
  edit: 'onEdit',
  create: 'onCreate',
  update: 'onUpdate',
  delete: 'onDelete',
  cancel: 'onCancel',
  move: 'onMove',
} as const;

/** Raises the cancellable events, and collects what their handlers decide. */
@Injectable()
export class Requests<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly provisional = inject(ProvisionalRows);
  private readonly notices = inject(Notices);
  private readonly destroyRef = inject(DestroyRef);
  private readonly rethrowing = injectRethrowingEmit();
  private readonly messages = injectMessages(editingMessages);
  private readonly pending = signal<readonly RowKey[]>([]);

  /** A server source, and a store ahead of it. Without either, the app's events save the changes. */
  readonly targets = new Registry<WriteTarget<T>>();

  /** Whether a command on this row waits for its handler. */
  isPending(key: RowKey): boolean {
    return this.pending().length > 0 && this.pending().includes(normalKey(key));
  }

  /** The details of a command on a row that is in the list. */
  detailsOf(key: RowKey): RowDetails<T> {
    const parentKey = this.rows.parentKeyOf(key);
    return { key, item: this.unsaved.itemOf(key)!, isNew: false, ...this.place(parentKey, [key]) };
  }

  /** What an event says about the parent of these rows. */
  place(
    parentKey: RowKey | null,
    keys: readonly RowKey[] = [],
  ): Pick<RowDetails<T>, 'parentKey' | 'parentItem'> & TreeListProvisionalIds {
    return {
      parentKey,
      parentItem: this.rows.itemOf(parentKey) ?? null,
      ...(keys.some((key) => this.provisional.has(key)) && { hasProvisionalId: true }),
      ...(this.provisional.has(parentKey) && { hasProvisionalParentId: true }),
    };
  }

  /** Asks about a command that changes no row: the app's handler first, then a store or a server. */
  ask(command: 'add' | 'edit' | 'cancel', details: RowDetails<T>): Promise<Answer<CommandDetails<T>>> {
    const key = command === 'add' ? details.parentKey : (details.key ?? DRAFT_KEY);
    return this.whilePending<CommandDetails<T>>(key, { ...details, command }, async (request) => {
      const answer = await this.raise<CommandDetails<T>>(request);
      try {
        const item = answer.refusal ? undefined : await this.targets.last()?.approve?.(answer.request);
        return item ? { ...answer, request: { ...answer.request, item } } : answer;
      } catch (error) {
        return { ...answer, refusal: refusalFrom(error, this.messages().failed) };
      }
    });
  }

  /** Asks one handler alone, such as a button's own. */
  askHandler<D extends { command: string }>(
    details: D,
    emit: (event: D & TreeListCancellable) => void,
    key: RowKey | null = null,
  ): Promise<Answer<D>> {
    return this.whilePending(key, details, (request) => this.raise(request, emit));
  }

  /** Emits an event, by default through its command's output, and waits for the handler's work. */
  async raise<D extends { command: string; item?: T }>(
    details: D,
    emit = (event: D & TreeListCancellable): void =>
      this.inputs[OUTPUTS[details.command as 'add']].emit(event as never),
    onWait?: () => void,
  ): Promise<Answer<D>> {
    const decision = new Decision();
    const event = decision.eventFor(details);
    let [wasAwaited, result]: [boolean, unknown] = [false, undefined];
    try {
      if (!this.destroyRef.destroyed) this.rethrowing(() => emit(event));
      while (decision.work.length && !decision.refusal) {
        wasAwaited = true;
        onWait?.();
        const reply = await decision.work.shift();
        result = reply ?? result;
        if (event.item) event.item = this.withReply(event.item, reply);
      }
    } catch (error) {
      decision.refusal ??= refusalFrom(error, this.messages().failed);
    }
    decision.isClosed = true;
    const request = 'item' in details ? { ...details, item: event.item } : details;
    return { request, refusal: decision.refusal, wasAwaited, result };
  }

  withReply(item: T, reply: unknown): T {
    return mergeReply(item, reply, this.rows.tree.index.shape, this.layout.treeColumn()?.field());
  }

  /** The row shows as busy meanwhile, and takes no second command. */
  private async whilePending<D>(
    key: RowKey | null,
    request: D,
    ask: (request: D) => Promise<Answer<D>>,
  ): Promise<Answer<D>> {
    if (key !== null && this.isPending(key))
      return { request, refusal: {}, wasAwaited: false, result: undefined };
    const held = key === null ? [] : [normalKey(key)];
    this.pending.update((pending) => [...pending, ...held]);
    this.notices.current.set(null);
    const answer = await ask(request);
    this.pending.update((pending) => pending.filter((other) => other !== held[0]));
    if (answer.refusal?.message) this.notices.current.set({ text: answer.refusal.message, key });
    return answer;
  }
}
