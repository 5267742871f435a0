import { inject, Injectable } from '@angular/core';
import {
  copyRow,
  isBlank,
  NodeId,
  NONE,
  readField,
  RefusedChange,
  ROOT,
  RowKey,
  sameKey,
  withField,
  withFields,
} from 'ngx-treelist/core';
import { ColumnLayout } from '../model/column-layout';
import type { CommandDetails, TreeListChangeOrigin } from '../model/command-event';
import { DRAFT_KEY } from '../model/row-view';
import { Rows } from '../model/rows';
import { injectInputs } from '../model/tree-list-inputs';
import { Notices } from '../shared/notices';
import { editingMessages } from '../shared/texts/editing-messages';
import { injectMessages } from '../shared/tree-list-intl';
import { Applier, Refused } from './applier';
import { branchRows, Operation, placeOf } from './operation';
import { Requests } from './requests';

/** The key that the row has after the change and what takes the change back, or why there was no change. */
export type Outcome<T> =
  { readonly key: RowKey; readonly undo: readonly Operation<T>[]; readonly refusal?: undefined } | Refused;

type Cause = Pick<CommandDetails<unknown>, 'field' | 'value' | 'origin'>;

/** The one path that a change takes: check it, ask for it, apply it. */
@Injectable()
export class Changes<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly requests = inject<Requests<T>>(Requests);
  private readonly applier = inject<Applier<T>>(Applier);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(editingMessages);

  /** `template` is the item as it was before the user typed, whose id is only a default. */
  create(draft: T, parentKey: RowKey | null, template: T, cause: Cause = {}): Promise<Outcome<T>> {
    return this.applier.refusing(DRAFT_KEY, async (): Promise<Outcome<T>> => {
      const { shape } = this.rows.model().index;
      const wasThere = this.rows.idsSoFar();
      const lacksId = (row: T): boolean => {
        const id = shape.idOf(row);
        return isBlank(id) || (sameKey(id, shape.idOf(template)) && wasThere(id));
      };
      const parentItem = this.rows.itemOf(parentKey) ?? null;
      const named = this.named(draft);
      const item = shape.linked(named, parentItem ?? undefined);
      this.rows.writer.checkCanBeNamed(this.applier.parentNode(parentKey));
      if (!lacksId(item)) this.rows.writer.checkIdIsFree(item);

      const details = { item, key: null, parentKey, parentItem, isNew: true, ...cause };
      const { event, refusal } = await this.requests.ask('create', details);
      if (refusal) return { refusal };

      const id = lacksId(event.item)
        ? (this.newNamesake(event.item, parentKey, wasThere) ??
          this.applier.staging()?.temporaryId() ??
          this.rows.model().index.freeId())
        : (shape.idOf(event.item) as RowKey);
      // After a lost reply, a server's feed brings the row ahead of the answer to the retry.
      if (wasThere(id) && !this.rows.remote()) throw new RefusedChange('duplicate-id', id);
      this.insert(
        lacksId(event.item) ? withField(event.item, this.rows.fields().idField, id) : event.item,
        parentKey,
      );
      return this.done(id, [{ type: 'delete', key: id }], this.savedText(event.item));
    });
  }

  update(key: RowKey, changes: Readonly<Record<string, unknown>>, cause: Cause = {}): Promise<Outcome<T>> {
    return this.applier.refusing(key, async (): Promise<Outcome<T>> => {
      const about = this.requests.about(key);
      const originalItem = about.item;
      const item = withFields(originalItem, changes);
      const parent = this.rows.writer.checkUpdate(this.rows.nodeOf(key), item);
      const leaves =
        parent !== this.rows.nodeOf(about.parentKey) &&
        placeOf(this.rows.model().index, this.rows.nodeOf(key));
      const details = { ...about, item, originalItem, changes, ...cause };
      const { event, refusal } = await this.requests.ask('update', details);
      if (refusal) return { refusal };

      const latest = this.rows.itemOf(key);
      const saved =
        event.item === item
          ? rebased(item, originalItem, latest ?? originalItem)
          : this.withIdOf(item, event.item);
      if (latest) this.applier.write((writer) => writer.update(this.rows.nodeOf(key), saved));
      const { shape } = this.rows.model().index;
      const id = shape.idOf(saved);
      const keepsKey = isBlank(id) || sameKey(id, shape.idOf(originalItem));
      const newKey = keepsKey ? key : (id as RowKey);
      const fields = Object.keys(changes);
      const undo: Operation<T>[] = [
        {
          type: 'update',
          key: newKey,
          changes: valuesOf(originalItem, fields),
          expected: valuesOf(saved, fields),
        },
      ];
      if (leaves) undo.push({ type: 'move', key, ...leaves });
      return this.done(newKey, undo, this.savedText(saved), cause.origin);
    });
  }

  async delete(key: RowKey, origin?: TreeListChangeOrigin): Promise<Outcome<T>> {
    const about = this.requests.about(key);
    const undo = this.applier.steps.observed || origin ? [this.restoring(this.rows.nodeOf(key))] : [];
    const { refusal } = await this.requests.ask('delete', { ...about, ...(origin && { origin }) });
    if (refusal) return { refusal };

    const node = this.rows.nodeOf(key);
    if (node !== NONE) this.applier.write((writer) => writer.remove(node));
    return this.done(key, undo, this.messages().deleted(this.layout.nameOf(about.item)), origin);
  }

  /** For path data: the row with the last part of a path, in the form in which the other rows have theirs. */
  private named(draft: T): T {
    const { index } = this.rows.model();
    const named = index.shape.named?.(draft, this.layout.nameOf(draft) || String(index.freeId()));
    return named ? index.shape.linked(named, index.items[index.hierarchy.childAt(ROOT, 0)]) : draft;
  }

  /** Adds the row, unless the app has bound it already, and keeps it in view under a filter. */
  private insert(item: T, parentKey: RowKey | null): void {
    const { index } = this.rows.model();
    let node = index.find(index.shape.idOf(item));
    if (node === NONE && (this.applier.staging() || !this.rows.source())) {
      const parent = this.applier.parentNode(parentKey);
      const before = this.inputs.newRowPosition() === 'top' ? index.hierarchy.childAt(parent, 0) : NONE;
      const linked = index.shape.linked(item, index.items[parent]);
      node = this.applier.write((writer) => writer.insert([linked], parent, before)[0]) ?? NONE;
    }
    if (node !== NONE) this.rows.update((model) => model.exemptFromFilter(node));
  }

  /** The app may have bound the new row while the request was open, under an id that it did not report. */
  private newNamesake(
    item: T,
    parentKey: RowKey | null,
    wasThere: (id: unknown) => boolean,
  ): RowKey | undefined {
    const { index } = this.rows.model();
    const name = this.layout.nameOf(item);
    const node = index
      .childrenOf(this.applier.parentNode(parentKey))
      .find((child) => !wasThere(index.keyOf(child)) && this.layout.nameOf(index.items[child]) === name);
    return node === undefined ? undefined : index.keyOf(node);
  }

  private withIdOf(sent: T, reply: T): T {
    const field = this.rows.fields().idField;
    const id = readField(sent, field);
    return isBlank(readField(reply, field)) && !isBlank(id) ? withField(reply, field, id) : reply;
  }

  private restoring(node: NodeId): Operation<T> {
    const { index } = this.rows.model();
    const goesToo = (parent: NodeId): boolean =>
      index.fillers.has(parent) && index.hierarchy.childCount(parent) === 1;
    while (!this.applier.staging() && goesToo(index.parentOf(node))) node = index.parentOf(node);
    return { type: 'restore', rows: branchRows(index, node) };
  }

  /** A change with an origin is part of a larger step, which speaks and enters the history as one. */
  private done(key: RowKey, undo: Operation<T>[], text: string, origin?: TreeListChangeOrigin): Outcome<T> {
    if (!origin) {
      this.notices.announce(text);
      this.applier.steps.next(undo);
    }
    return { key, undo };
  }

  private savedText(item: T): string {
    return this.messages()[this.applier.staging() ? 'staged' : 'saved'](this.layout.nameOf(item));
  }
}

function valuesOf(item: unknown, fields: readonly string[]): Record<string, unknown> {
  // Null, since a field that is undefined would be left out of a JSON request.
  return Object.fromEntries(fields.map((field) => [field, readField(item, field) ?? null]));
}

/** Carries an edit over to the row's latest version, so that data bound during the save is not undone. */
function rebased<T>(edited: T, original: T, latest: T): T {
  if (latest === original) return edited;
  const changed = Object.entries(edited as object).filter(
    ([name, value]) => value !== original[name as keyof T],
  );
  return Object.assign(copyRow(latest) as T & object, Object.fromEntries(changed));
}
