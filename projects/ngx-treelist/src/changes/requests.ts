import { ErrorHandler, inject, Injectable, signal } from '@angular/core';
import { isBlank, normalKey, RowKey } from 'ngx-treelist/core';
import { Subject } from 'rxjs';
import { ColumnLayout } from '../model/column-layout';
import {
  CommandDetails,
  Decision,
  Refusal,
  refusalFrom,
  TreeListBatchEvent,
  TreeListCancellable,
  TreeListCommandEvent,
  TreeListMove,
  TreeListMoveEvent,
} from '../model/command-event';
import { Registry } from '../model/extensions';
import { DRAFT_KEY } from '../model/row-view';
import { Rows } from '../model/rows';
import { injectInputs } from '../model/tree-list-inputs';
import { Notices } from '../shared/notices';
import { editingMessages } from '../shared/texts/editing-messages';
import { injectMessages } from '../shared/tree-list-intl';

export type RequestKind = 'add' | 'edit' | 'create' | 'update' | 'delete' | 'cancel';

export interface Answer<E> {
  readonly event: E;
  /** Null if the command may go ahead. */
  readonly refusal: Refusal | null;
}

/** Puts a command to those who may stop it: the app's handler first, then a store or a server. */
@Injectable()
export class Requests<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly notices = inject(Notices);
  private readonly errorHandler = inject(ErrorHandler);
  private readonly messages = injectMessages(editingMessages);
  private readonly pending = signal<readonly RowKey[]>([]);

  /** Each gets the event once the app's handler has let it pass, and may cancel it or wait like one. */
  readonly connections = new Registry<(event: TreeListCommandEvent<T>) => void>();
  readonly moveConnections = new Registry<(event: TreeListMoveEvent<T>) => void>();
  readonly batchConnections = new Registry<(event: TreeListBatchEvent<T>) => void>();
  /** Rows that may be about to be deleted or moved, in any edit mode. */
  readonly leaving = new Subject<{ command: 'delete' | 'move'; keys: readonly RowKey[] }>();
  /** In batch mode, who is asked about a change in place of its own handlers. */
  stageHandler: () => ((event: TreeListCommandEvent<T> | TreeListMoveEvent<T>) => void) | null = () => null;

  get isIdle(): boolean {
    return !this.pending().length;
  }

  isPending(key: RowKey): boolean {
    return this.pending().length > 0 && this.pending().includes(normalKey(key));
  }

  /** The details of a command on a row that is in the data. */
  about(key: RowKey): Omit<CommandDetails<T>, 'command'> {
    const parentKey = this.rows.parentKeyOf(key);
    const parentItem = this.rows.itemOf(parentKey) ?? null;
    return { key, item: this.rows.itemOf(key)!, parentKey, parentItem, isNew: false };
  }

  /** Raises one of the six events. */
  ask(
    command: RequestKind,
    details: Omit<CommandDetails<T>, 'command'>,
  ): Promise<Answer<TreeListCommandEvent<T>>> {
    const { onAdd, onEdit, onCreate, onUpdate, onDelete, onCancel } = this.inputs;
    const output = {
      add: onAdd,
      edit: onEdit,
      create: onCreate,
      update: onUpdate,
      delete: onDelete,
      cancel: onCancel,
    }[command];
    const stage = ['create', 'update', 'delete'].includes(command) && this.stageHandler();
    const emit = (event: TreeListCommandEvent<T>): void => output.emit(event);
    const handlers = stage ? [stage] : [emit, ...this.connections.all()];
    if (command === 'delete') this.leaving.next({ command, keys: [details.key!] });
    const key = command === 'add' ? details.parentKey : (details.key ?? DRAFT_KEY);
    return this.decide({ ...details, command }, handlers, key === null ? [] : [key], (event, result) => {
      if (this.isItem(result)) event.item = result;
    });
  }

  askMove(move: TreeListMove<T>): Promise<Answer<TreeListMoveEvent<T>>> {
    const stage = this.stageHandler();
    const emit = (event: TreeListMoveEvent<T>): void => this.inputs.onMove.emit(event);
    this.leaving.next({ command: 'move', keys: move.keys });
    const details = { ...move, command: 'move' as const };
    return this.decide(details, stage ? [stage] : [emit, ...this.moveConnections.all()], move.keys);
  }

  /** Hands an event to each handler in turn, waiting for each one's work. The rows show as pending meanwhile. */
  async decide<D extends { command: string }>(
    details: D,
    handlers: readonly ((event: D & TreeListCancellable) => void)[],
    keys: readonly RowKey[],
    onResult?: (event: D & TreeListCancellable, result: unknown) => void,
  ): Promise<Answer<D & TreeListCancellable>> {
    const decision = new Decision();
    const event = decision.eventFor(details);
    if (keys.some((key) => this.isPending(key))) return { event, refusal: (decision.refusal = {}) };

    const held = new Set(keys.map(normalKey));
    this.pending.update((pending) => [...pending, ...held]);
    this.notices.current.set(null);
    try {
      for (const handle of handlers) {
        if (!decision.refusal) this.rethrowing(() => handle(event));
        while (decision.work.length && !decision.refusal) {
          const result = await decision.work.shift();
          onResult?.(event, result);
        }
      }
    } catch (error) {
      decision.refusal ??= refusalFrom(error, this.messages().failed);
    }
    decision.isClosed = true;
    this.pending.update((pending) => pending.filter((key) => !held.has(key)));
    if (decision.refusal?.message) this.notices.current.set({ text: decision.refusal.message, key: keys[0] });
    return { event, refusal: decision.refusal };
  }

  /** Angular catches what a listener throws and only tells its `ErrorHandler`, so that is where to learn of it. */
  private rethrowing(emit: () => void): void {
    const { errorHandler } = this;
    const { handleError } = errorHandler;
    const errors: unknown[] = [];
    errorHandler.handleError = (error: unknown): void => {
      errors.push(error);
      handleError.call(errorHandler, error);
    };
    try {
      emit();
    } finally {
      errorHandler.handleError = handleError;
    }
    if (errors.length) throw errors[0];
  }

  /** Tells a row from other things that work may resolve to, such as a `Response`. */
  private isItem(result: unknown): result is T {
    if (!result || typeof result !== 'object' || Array.isArray(result)) return false;
    const name = this.layout.treeColumn()?.field();
    return (
      !isBlank(this.rows.model().index.shape.idOf(result as T)) || (!!name && name.split('.')[0] in result)
    );
  }
}
