import { inject, Injectable } from '@angular/core';
import {
  isBlank,
  NodeId,
  NONE,
  readField,
  RefusedChange,
  RowKey,
  sameKey,
  TreeModel,
  TreeWriter,
  withField,
  withFields,
} from 'ngx-treelist/core';
import { Subject } from 'rxjs';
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

export type AppliedChange<T> =
  | { kind: 'create'; key: RowKey }
  | { kind: 'update'; key: RowKey; originalItem: T }
  | { kind: 'delete'; key: RowKey; branch: T[]; parentKey: RowKey | null; beforeKey: RowKey | null };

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

  readonly applied = new Subject<AppliedChange<T>>();

  /** `template` is the item as it was before the user typed, whose id is only a default. */
  create(draft: T, parentKey: RowKey | null, template: T, cell: Cell = {}): Promise<Outcome> {
    return this.refusing(DRAFT_KEY, async () => {
      const { index } = this.rows.model();
      const { shape } = index;
      const parentItem = this.rows.itemOf(parentKey) ?? null;
      const item = shape.linked(
        shape.named?.(draft, this.layout.nameOf(draft) || String(this.freeId())) ?? draft,
        parentItem ?? undefined,
      );
      const isStandIn = (id: unknown): boolean =>
        isBlank(id) || (hasDefaultId && sameKey(id, shape.idOf(template)));
      const hasDefaultId = index.find(shape.idOf(template)) !== NONE;
      this.rows.writer.checkCanBeNamed(this.parentNode(parentKey));
      if (!isStandIn(shape.idOf(item))) this.rows.writer.checkIdIsFree(item);

      const rowCount = index.rowCount;
      const newest = index.items.length;
      const { event, refusal } = await this.requests.ask('create', {
        item,
        key: null,
        parentKey,
        parentItem,
        isNew: true,
        ...cell,
      });
      if (refusal) return { refusal };

      const now = this.rows.model().index;
      const lacksId = isStandIn(shape.idOf(event.item));
      // The app may have bound the new row itself while the request was open.
      const bound = lacksId
        ? now.rowCount > rowCount
          ? now === index
            ? newest
            : 0
          : NONE
        : now.find(shape.idOf(event.item));
      if (bound !== NONE && bound < newest && bound > 0 && now === index)
        throw new RefusedChange('duplicate-id', now.keyOf(bound));
      if (bound === 0) return { key: parentKey ?? DRAFT_KEY };
      const created = lacksId ? withField(event.item, this.inputs.idField(), this.freeId()) : event.item;
      const node = bound !== NONE ? bound : this.insert(created, parentKey);
      if (node === NONE) return { key: shape.idOf(created) as RowKey };
      this.rows.update((model) => model.exemptFromFilter(node));
      return this.done({ kind: 'create', key: now.keyOf(node) }, this.messages().saved, created);
    });
  }

  update(key: RowKey, changes: Readonly<Record<string, unknown>>, cell: Cell = {}): Promise<Outcome> {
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

      const { shape } = this.rows.model().index;
      const idField = this.inputs.idField();
      const dropsId = isBlank(readField(event.item, idField)) && !isBlank(readField(item, idField));
      const saved = dropsId ? withField(event.item, idField, readField(item, idField)) : event.item;
      const node = this.rows.nodeOf(key);
      if (node !== NONE) this.apply((writer) => writer.update(node, saved));
      const keepsId = sameKey(shape.idOf(saved), shape.idOf(originalItem)) || isBlank(shape.idOf(saved));
      return this.done(
        { kind: 'update', key: keepsId ? key : (shape.idOf(saved) as RowKey), originalItem },
        this.messages().saved,
        saved,
      );
    });
  }

  async delete(key: RowKey): Promise<Outcome> {
    const about = this.requests.about(key);
    const { index } = this.rows.model();
    const next = index.hierarchy.nextSibling(index.find(key));
    const beforeKey = next === NONE ? null : index.keyOf(next);
    const branch = this.applied.observed ? index.branchOf(index.find(key)) : [];
    const { refusal } = await this.requests.ask('delete', about);
    if (refusal) return { refusal };

    const node = this.rows.nodeOf(key);
    if (node !== NONE) this.apply((writer) => writer.remove(node));
    return this.done(
      { kind: 'delete', key, branch, parentKey: about.parentKey, beforeKey },
      this.messages().deleted,
      about.item,
    );
  }

  private insert(item: T, parentKey: RowKey | null): NodeId {
    const parent = this.parentNode(parentKey);
    const atTop = this.inputs.newRowPosition() === 'top';
    return (
      this.apply(
        (writer, { index }) =>
          writer.insert([item], parent, atTop ? index.hierarchy.childAt(parent, 0) : NONE)[0],
      ) ?? NONE
    );
  }

  private apply<R>(change: (writer: TreeWriter<T>, model: TreeModel<T>) => R): R | undefined {
    return this.rows.source()?.appliesChanges ? undefined : this.rows.write(change);
  }

  private parentNode(parentKey: RowKey | null): NodeId {
    const parent = this.rows.nodeOf(parentKey);
    if (parent === NONE) throw new RefusedChange('missing-parent', parentKey!);
    return parent;
  }

  private done(change: AppliedChange<T>, describe: (name: string) => string, item: T): Outcome {
    this.applied.next(change);
    this.notices.announce(describe(this.layout.nameOf(item)));
    return { key: change.key };
  }

  /** An id for a row that the app gave none: the next number where ids are numbers, else random text. */
  private freeId(): RowKey {
    const { index } = this.rows.model();
    const first = index.hierarchy.childAt(0, 0);
    if (first === NONE || typeof index.keyOf(first) === 'number') return index.keys.largestNumber + 1;
    return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');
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
