import { inject, Injectable } from '@angular/core';
import { isBlank, NONE, normalKey, RowKey, sameKey } from 'ngx-treelist/core';
import { ColumnLayout } from '../model/column-layout';
import type { TreeListChangeOrigin } from '../model/command-event';
import { Expander } from '../model/expander';
import { Rows } from '../model/rows';
import { Applier, Refused } from './applier';
import { BranchRow, Operation, Performance, siblingNode } from './operation';
import { Requests } from './requests';

interface Accepted<T> {
  readonly row: BranchRow<T>;
  readonly children: Accepted<T>[];
  /** Whether the data had another row with its id all along. */
  readonly isDuplicate?: boolean;
  key: RowKey;
  item: T;
}

/**
 * Puts a branch into the list. Each row raises its own `onCreate`, parents first, so that a handler
 * which saves new rows saves the whole branch. The model is written once.
 */
@Injectable()
export class Restorer<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly requests = inject<Requests<T>>(Requests);
  private readonly applier = inject<Applier<T>>(Applier);
  private readonly expander = inject(Expander);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);

  /** A server brings back a whole branch, and needs neither it nor its parent to be in the list. */
  isLeftToServer(origin: TreeListChangeOrigin): boolean {
    return origin !== 'transfer' && !this.applier.staging() && !!this.rows.remote();
  }

  async restore(branch: readonly BranchRow<T>[], origin: TreeListChangeOrigin): Promise<Performance<T>> {
    const staging = this.applier.staging();
    const { key, parentKey } = branch[0];
    if (origin !== 'transfer' && staging && this.rows.update(() => staging.undelete(key)))
      return { undo: [{ type: 'delete', key }] };
    if (parentKey !== null && (await this.expander.unloaded()?.load(parentKey)) === false)
      return { undo: [], refusal: {}, rest: { type: 'restore', rows: branch } };

    const wanted = this.isLeftToServer(origin) ? branch.slice(0, 1) : branch;
    const accepted = new Map<RowKey | null, Accepted<T>>();
    const tops: Accepted<T>[] = [];
    let refused: Refused | undefined;
    for (const row of wanted) {
      const parent = accepted.get(row.parentKey);
      const answer = await this.applier.refusing(row.key, () => this.ask(row, parent, origin));
      if ('refusal' in answer) {
        refused = answer;
        break;
      }
      accepted.set(row.key, answer);
      (parent?.children ?? tops).push(answer);
    }
    for (const top of tops) this.insert(top);

    const renamed = [...accepted.values()].filter((each) => !sameKey(each.key, each.row.key));
    if (renamed.length && origin !== 'transfer')
      this.applier.renames.next(new Map(renamed.map((each) => [normalKey(each.row.key), each.key])));
    const undo = tops.map((top): Operation<T> => ({ type: 'delete', key: top.key }));
    if (!refused) return { undo };
    const rest = wanted
      .slice(accepted.size)
      .map((row) => ({ ...row, parentKey: accepted.get(row.parentKey)?.key ?? row.parentKey }));
    return { undo, ...refused, rest: { type: 'restore', rows: rest } };
  }

  private async ask(
    row: BranchRow<T>,
    parent: Accepted<T> | undefined,
    origin: TreeListChangeOrigin,
  ): Promise<Accepted<T> | Refused> {
    if (row.isFiller) return { row, key: row.key, item: row.item, children: [] };
    const { shape } = this.rows.model().index;
    if (!parent && !this.isLeftToServer(origin)) this.applier.parentNode(row.parentKey);
    const parentItem = parent?.item ?? this.rows.itemOf(row.parentKey) ?? null;
    const isForeign = origin === 'transfer';
    const named = (isForeign && shape.named?.(row.item, this.layout.nameOf(row.item))) || row.item;
    // A root that comes back keeps its own way of naming no parent.
    const item = parentItem || isForeign ? shape.linked(named, parentItem ?? undefined) : named;
    const isDuplicate = !isForeign && !sameKey(shape.idOf(item), row.key);
    if (!isDuplicate) this.rows.writer.checkIdIsFree(item);

    const { beforeKey } = row;
    const parentKey = parent?.key ?? row.parentKey;
    const details = { item, key: null, parentKey, parentItem, beforeKey, isNew: true, origin };
    const { event, refusal } = await this.requests.ask('create', details);
    if (refusal) return { refusal };
    const id = shape.idOf(event.item);
    return { row, key: isBlank(id) ? row.key : (id as RowKey), item: event.item, children: [], isDuplicate };
  }

  private insert(top: Accepted<T>): void {
    const { index } = this.rows.model();
    const branch: Accepted<T>[] = [];
    for (const waiting = [top]; waiting.length;) {
      branch.push(waiting.pop()!);
      for (const child of branch.at(-1)!.children.toReversed()) waiting.push(child);
    }
    const { nesting } = index.shape;
    for (const each of nesting ? branch.toReversed() : []) {
      const children = each.children.map(({ item }) => item);
      if (children.length) each.item = nesting!.withChildren(each.item, children);
    }
    const items = nesting ? [top.item] : branch.filter(({ row }) => !row.isFiller).map(({ item }) => item);
    const parent = this.rows.nodeOf(top.row.parentKey);
    const isBoundByApp = !top.isDuplicate && this.rows.nodeOf(top.key) !== NONE;
    if (!items.length || parent === NONE || isBoundByApp) return;

    const node = this.applier.write(
      (writer) => writer.insert(items, parent, siblingNode(index, parent, top.row.beforeKey))[0],
    );
    // Rows without an id of their own are given new stand-in keys.
    if (node === undefined || index.shape.named) return;
    index.hierarchy.subtree(node).forEach((each, at) => (branch[at].key = index.keyOf(each)));
  }
}
