import { inject, Injectable } from '@angular/core';
import {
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

/** The key that the row has after the change, if that is known, or why there was no change. */
export type Outcome =
  { readonly key: RowKey | null; readonly refusal?: undefined } | { readonly refusal: Refusal };

type Cell = Pick<CommandDetails<unknown>, 'field' | 'value'>;

/** The one path that a change takes: check it, ask for it, apply it. A store applies its own changes. */
@Injectable()
export class Changes<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly requests = inject<Requests<T>>(Requests);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly notices = inject(Notices);
  private readonly messages = injectMessages(editingMessages);

  /** `blank` is the item as it was before the user typed. */
  create(draft: T, parentKey: RowKey | null, blank: T, cell: Cell): Promise<Outcome> {
    return this.refusing(DRAFT_KEY, async () => {
      const { index } = this.rows.model();
      const { shape, rowCount } = index;
      const parentItem = this.rows.itemOf(parentKey);
      const named = shape.named?.(draft, this.layout.nameOf(draft) || String(index.freeId())) ?? draft;
      const item = shape.linked(named, parentItem);
      // A class may give every new item the same id, such as 0, which is then no id at all.
      const takenDefault = index.find(shape.idOf(blank)) === NONE ? null : shape.idOf(blank);
      const lacksId = (row: T): boolean => isBlank(shape.idOf(row)) || sameKey(shape.idOf(row), takenDefault);
      this.rows.writer.checkCanBeNamed(this.parentNode(parentKey));
      if (!lacksId(item)) this.rows.writer.checkIdIsFree(item);

      const details = { item, key: null, parentKey, parentItem: parentItem ?? null, isNew: true, ...cell };
      const { event, refusal } = await this.requests.ask('create', details);
      if (refusal) return { refusal };

      // The app may have bound the new row itself while the request was open.
      const now = this.rows.model().index;
      const isThere = lacksId(event.item) || now.find(shape.idOf(event.item)) !== NONE;
      const isBound = !!this.rows.source() || (isThere && now.rowCount > rowCount);
      const needsId = !isBound && lacksId(event.item);
      const created = needsId ? withField(event.item, this.rows.fields().idField, now.freeId()) : event.item;
      if (!isBound) this.insert(created, parentKey);
      const node = lacksId(created) ? NONE : now.find(shape.idOf(created));
      if (node !== NONE) this.rows.update((model) => model.exemptFromFilter(node));
      this.notices.announce(this.messages().saved(this.layout.nameOf(created)));
      return { key: node === NONE ? parentKey : now.keyOf(node) };
    });
  }

  update(key: RowKey, changes: Readonly<Record<string, unknown>>, cell: Cell): Promise<Outcome> {
    return this.refusing(key, async () => {
      const about = this.requests.about(key);
      const originalItem = about.item;
      const item = withFields(originalItem, changes);
      this.rows.writer.checkUpdate(this.rows.nodeOf(key), item);
      const { event, refusal } = await this.requests.ask('update', {
        ...about,
        item,
        originalItem,
        changes,
        ...cell,
      });
      if (refusal) return { refusal };

      const { idField } = this.rows.fields();
      const dropsId = isBlank(readField(event.item, idField)) && !isBlank(readField(item, idField));
      const saved = dropsId ? withField(event.item, idField, readField(item, idField)) : event.item;
      const node = this.rows.nodeOf(key);
      if (node !== NONE && !this.rows.source()) this.rows.write((writer) => writer.update(node, saved));
      this.notices.announce(this.messages().saved(this.layout.nameOf(saved)));
      const { idOf } = this.rows.model().index.shape;
      return {
        key: isBlank(idOf(saved)) || sameKey(idOf(saved), idOf(originalItem)) ? key : (idOf(saved) as RowKey),
      };
    });
  }

  async delete(key: RowKey): Promise<Outcome> {
    const about = this.requests.about(key);
    const { refusal } = await this.requests.ask('delete', about);
    if (refusal) return { refusal };

    const node = this.rows.nodeOf(key);
    if (node !== NONE && !this.rows.source()) this.rows.write((writer) => writer.remove(node));
    this.notices.announce(this.messages().deleted(this.layout.nameOf(about.item)));
    return { key: null };
  }

  private insert(item: T, parentKey: RowKey | null): void {
    const parent = this.parentNode(parentKey);
    const atTop = this.inputs.newRowPosition() === 'top';
    this.rows.writer.checkIdIsFree(item);
    this.rows.write((writer, { index }) =>
      writer.insert([item], parent, atTop ? index.hierarchy.childAt(parent, 0) : NONE),
    );
  }

  private parentNode(parentKey: RowKey | null): NodeId {
    const parent = this.rows.nodeOf(parentKey);
    if (parent === NONE) throw new RefusedChange('missing-parent', parentKey!);
    return parent;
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
