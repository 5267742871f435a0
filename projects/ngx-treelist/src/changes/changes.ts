import { inject, Injectable } from '@angular/core';
import {
  copyRow,
  isBlank,
  NodeId,
  NONE,
  readField,
  RefusedChange,
  RowKey,
  sameKey,
  withField,
  withFields,
} from 'ngx-treelist/core';
import { ColumnLayout } from '../columns/column-layout';
import { editingMessages } from '../editing/editing-messages';
import { injectMessages } from '../i18n/tree-list-intl';
import { DRAFT_KEY } from '../rows/row-view';
import { Rows } from '../rows/rows';
import { Notices } from '../tree-list/notices';
import { injectInputs } from '../tree-list/tree-list-inputs';
import type { CommandDetails, Refusal } from './command-event';
import { Requests } from './requests';

/** The key that the row has after the change, or why there was no change. */
export type Outcome = { readonly key: RowKey; readonly refusal?: undefined } | { readonly refusal: Refusal };

type Cell = Pick<CommandDetails<unknown>, 'field' | 'value'>;

/** The one path that a change takes: check it, ask for it, apply it. */
@Injectable()
export class Changes<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly requests = inject<Requests<T>>(Requests);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(editingMessages);

  /** `template` is the item as it was before the user typed, whose id is only a default. */
  create(draft: T, parentKey: RowKey | null, template: T, cell: Cell = {}): Promise<Outcome> {
    return this.refusing(DRAFT_KEY, async () => {
      const { shape } = this.rows.model().index;
      const wasThere = this.idsSoFar();
      const lacksId = (row: T): boolean => {
        const id = shape.idOf(row);
        return isBlank(id) || (sameKey(id, shape.idOf(template)) && wasThere(id));
      };
      const parentItem = this.rows.itemOf(parentKey) ?? null;
      const named =
        shape.named?.(draft, this.layout.nameOf(draft) || String(this.rows.model().index.freeId())) ?? draft;
      const item = shape.linked(named, parentItem ?? undefined);
      this.rows.writer.checkCanBeNamed(this.parentNode(parentKey));
      if (!lacksId(item)) this.rows.writer.checkIdIsFree(item);

      const details = { item, key: null, parentKey, parentItem, isNew: true, ...cell };
      const { event, refusal } = await this.requests.ask('create', details);
      if (refusal) return { refusal };

      const id = lacksId(event.item)
        ? (this.newNamesake(event.item, parentKey, wasThere) ?? this.rows.model().index.freeId())
        : (shape.idOf(event.item) as RowKey);
      if (wasThere(id)) throw new RefusedChange('duplicate-id', id);
      this.insert(
        lacksId(event.item) ? withField(event.item, this.rows.fields().idField, id) : event.item,
        parentKey,
      );
      return this.done(id, this.messages().saved, event.item);
    });
  }

  update(key: RowKey, changes: Readonly<Record<string, unknown>>, cell: Cell = {}): Promise<Outcome> {
    return this.refusing(key, async () => {
      const about = this.requests.about(key);
      const originalItem = about.item;
      const item = withFields(originalItem, changes);
      this.rows.writer.checkUpdate(this.rows.nodeOf(key), item);
      const details = { ...about, item, originalItem, changes, ...cell };
      const { event, refusal } = await this.requests.ask('update', details);
      if (refusal) return { refusal };

      const latest = this.rows.itemOf(key);
      const saved =
        event.item === item
          ? rebased(item, originalItem, latest ?? originalItem)
          : this.withIdOf(item, event.item);
      if (latest && this.ownsData()) this.rows.write((writer) => writer.update(this.rows.nodeOf(key), saved));
      const { shape } = this.rows.model().index;
      const id = shape.idOf(saved);
      const keepsKey = isBlank(id) || sameKey(id, shape.idOf(originalItem));
      return this.done(keepsKey ? key : (id as RowKey), this.messages().saved, saved);
    });
  }

  async delete(key: RowKey): Promise<Outcome> {
    const about = this.requests.about(key);
    const { refusal } = await this.requests.ask('delete', about);
    if (refusal) return { refusal };

    const node = this.rows.nodeOf(key);
    if (node !== NONE && this.ownsData()) this.rows.write((writer) => writer.remove(node));
    return this.done(key, this.messages().deleted, about.item);
  }

  /** Adds the row, unless the app has bound it already, and keeps it in view under a filter. */
  private insert(item: T, parentKey: RowKey | null): void {
    const { index } = this.rows.model();
    let node = index.find(index.shape.idOf(item));
    if (node === NONE && this.ownsData()) {
      const parent = this.parentNode(parentKey);
      const before = this.inputs.newRowPosition() === 'top' ? index.hierarchy.childAt(parent, 0) : NONE;
      node = this.rows.write((writer) => writer.insert([item], parent, before)[0]);
    }
    if (node !== NONE) this.rows.update((model) => model.exemptFromFilter(node));
  }

  /** A test for the ids that are in use now, which later additions do not affect. */
  private idsSoFar(): (id: unknown) => boolean {
    const { index } = this.rows.model();
    const nextNode = index.items.length;
    return (id) => index.find(id) !== NONE && index.find(id) < nextNode;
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
      .childrenOf(this.parentNode(parentKey))
      .find((child) => !wasThere(index.keyOf(child)) && this.layout.nameOf(index.items[child]) === name);
    return node === undefined ? undefined : index.keyOf(node);
  }

  private withIdOf(sent: T, reply: T): T {
    const field = this.rows.fields().idField;
    const id = readField(sent, field);
    return isBlank(readField(reply, field)) && !isBlank(id) ? withField(reply, field, id) : reply;
  }

  private ownsData(): boolean {
    return !this.rows.source();
  }

  private parentNode(parentKey: RowKey | null): NodeId {
    const parent = this.rows.nodeOf(parentKey);
    if (parent === NONE) throw new RefusedChange('missing-parent', parentKey!);
    return parent;
  }

  private done(key: RowKey, describe: (name: string) => string, item: T): Outcome {
    this.notices.announce(describe(this.layout.nameOf(item)));
    return { key };
  }

  private async refusing(key: RowKey, change: () => Promise<Outcome>): Promise<Outcome> {
    try {
      return await change();
    } catch (error) {
      if (!(error instanceof RefusedChange)) throw error;
      const { duplicateId, missingParent, cycle } = this.messages();
      const message = {
        'duplicate-id': duplicateId(String(error.id)),
        'missing-parent': missingParent,
        cycle,
      }[error.kind];
      this.notices.current.set({ text: message, key });
      return { refusal: { message } };
    }
  }
}

/** Carries an edit over to the row's latest version, so that data bound during the save is not undone. */
function rebased<T>(edited: T, original: T, latest: T): T {
  if (latest === original) return edited;
  const changed = Object.entries(edited as object).filter(
    ([name, value]) => value !== original[name as keyof T],
  );
  return Object.assign(copyRow(latest) as T & object, Object.fromEntries(changed));
}
