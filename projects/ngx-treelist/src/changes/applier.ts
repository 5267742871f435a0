import { inject, Injectable, signal } from '@angular/core';
import { NodeId, NONE, RefusedChange, RowKey, TreeWriter } from 'ngx-treelist/core';
import { Subject } from 'rxjs';
import type { Refusal } from '../model/command-event';
import { Rows } from '../model/rows';
import { injectInputs } from '../model/tree-list-inputs';
import { misuse } from '../shared/input-checks';
import { Notices } from '../shared/notices';
import { editingMessages } from '../shared/texts/editing-messages';
import { injectMessages } from '../shared/tree-list-intl';
import type { Operation } from './operation';

export type RowWriter<T> = Pick<TreeWriter<T>, 'insert' | 'update' | 'move' | 'remove'>;

/** Takes changes in place of the data, until they are saved together. */
export interface Staging<T> extends RowWriter<T> {
  temporaryId(): RowKey;
  /** Takes back a staged delete. False if the row has none. */
  undelete(key: RowKey): boolean;
}

export interface Refused {
  readonly refusal: Refusal;
}

/** The last step of every change: writing it, and telling the history. */
@Injectable()
export class Applier<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(editingMessages);

  /** Batch mode sets it. */
  staging = (): Staging<T> | null => {
    if (this.inputs.editMode() !== 'batch') return null;
    throw misuse('editMode "batch" needs TreeListBatch, or TreeListModule, among the imports.');
  };
  /** After each of the user's steps, what takes it back. */
  readonly steps = new Subject<readonly Operation<T>[]>();
  /** Rows whose keys changed when they were saved, from old to new. */
  readonly renames = new Subject<ReadonlyMap<RowKey, RowKey>>();
  /** Rows whose past steps no longer apply; null for all rows. */
  readonly resets = new Subject<readonly RowKey[] | null>();
  /** Whether a step of several changes is under way, or a batch is being saved. */
  readonly isBusy = signal(false);

  /** Does nothing where a store or a server applies the change itself. */
  write<R>(change: (writer: RowWriter<T>) => R): R | undefined {
    const staging = this.staging();
    if (staging) return this.rows.update(() => change(staging));
    return this.rows.source() ? undefined : this.rows.write(change);
  }

  /** Runs a step of several changes, unless another is under way. */
  async exclusively<R>(step: () => Promise<R>): Promise<R | undefined> {
    if (this.isBusy()) return undefined;
    this.isBusy.set(true);
    try {
      return await this.rows.gathering(step);
    } finally {
      this.isBusy.set(false);
    }
  }

  parentNode(parentKey: RowKey | null): NodeId {
    const parent = this.rows.nodeOf(parentKey);
    if (parent === NONE) throw new RefusedChange('missing-parent', parentKey!);
    return parent;
  }

  /** Turns a change that the data cannot take into a refusal, and shows it. */
  async refusing<R>(key: RowKey, change: () => Promise<R>): Promise<R | Refused> {
    try {
      return await change();
    } catch (error) {
      if (!(error instanceof RefusedChange)) throw error;
      const { duplicateId, missingParent, cycle } = this.messages();
      const texts = { 'duplicate-id': duplicateId(String(error.id)), 'missing-parent': missingParent, cycle };
      return this.refuse(key, texts[error.kind]);
    }
  }

  refuse(key: RowKey, message: string): Refused {
    this.notices.current.set({ text: message, key });
    return { refusal: { message } };
  }
}
