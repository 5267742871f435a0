import { inject, Injectable } from '@angular/core';
import { changedFields, normalKey, readField, RowKey, sameKey, ServerRow } from 'ngx-treelist/core';
import { ColumnLayout } from '../../model/column-layout';
import type { CommandDetails, TreeListBatchChange, TreeListPlace } from '../../model/command-event';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { plainWriter } from '../../model/value-kind';
import { HeldRows } from './held-rows';
import { LoadedRows } from './loaded-rows';
import { ServerSettings } from './server-settings';
import type { TreeListServerOperation } from './server-source';

/** An operation, with what the list knows about it and the server need not. */
export interface PlannedOperation<T> {
  readonly operation: TreeListServerOperation<T>;
  /** The row that it is about, by the list's key. */
  readonly key: RowKey;
  /** The row as the user saw it. */
  readonly seen?: ServerRow<T>;
  /** For a restored row, the sibling to show it before until the server reports its position. */
  readonly beforeKey?: RowKey | null;
}

/** `randomUUID` is missing on pages that are served without TLS. */
export function uniqueKey(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) =>
    part.toString(16).padStart(8, '0'),
  ).join('');
}

/** Turns the list's commands into a server's operations. */
@Injectable()
export class ServerOperations<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly settings = inject(ServerSettings);
  private readonly loaded = inject<LoadedRows<T>>(LoadedRows);
  private readonly held = inject<HeldRows<T>>(HeldRows);
  /** The loaded rows of the branches that this list has deleted. They identify an undone delete inside a batch. */
  private readonly deleted = new Map<RowKey, { row: ServerRow<T>; isTop: boolean }>();

  ofCommand(event: CommandDetails<T>): PlannedOperation<T>[] {
    const { command, key, item, parentKey, beforeKey, origin } = event;
    if (command === 'update')
      return this.update(key!, item, event.originalItem ?? this.rows.itemOf(key) ?? item, event.changes);
    if (command === 'delete') return [this.delete(key!, 0)];
    if (origin === 'undo' || origin === 'redo')
      return [this.undelete(readField(item, this.settings.fields().idField) as RowKey, beforeKey)];

    // A new row keeps its temporary key through every attempt to save it.
    const name =
      event.temporaryKey ?? `new-${readField(item, this.settings.fields().idField) ?? uniqueKey()}`;
    const atEnd = this.inputs.newRowPosition();
    return this.create(name, item, parentKey, beforeKey === undefined ? atEnd : { beforeKey });
  }

  ofMove(keys: readonly RowKey[], { parentKey, beforeKey }: TreeListPlace): PlannedOperation<T> {
    return { key: keys[0], operation: { type: 'move', keys, parentKey, beforeKey } };
  }

  ofBatch(changes: readonly TreeListBatchChange<T>[]): PlannedOperation<T>[] {
    return changes.flatMap((change) => {
      const { key, item } = change;
      if (change.type === 'move') return this.ofMove([key], change);
      if (change.type === 'update') return this.update(key, item, change.originalItem, change.changes, false);
      if (change.type === 'delete') return this.delete(key, this.arrivalsBelow(key, changes));
      const gone = change.hasTemporaryId ? undefined : this.deleted.get(normalKey(key));
      if (!gone) return this.create(key, item, change.parentKey, change);
      const edits = this.update(key, item, this.loaded.itemOf(gone.row), {}, true, gone.row);
      return gone.isTop ? [this.undelete(key, change.beforeKey), ...edits] : edits;
    });
  }

  /** The fields of an item that is being saved. A day or a time goes as the text that means the same in every time zone. */
  private valuesOf(
    item: T,
    fields: readonly string[] = Object.keys(item as object),
  ): Record<string, unknown> {
    const entries = fields.map((field) => {
      const [value, column] = [readField(item, field), this.layout.byField(field)];
      const isZoneless =
        value instanceof Date &&
        ['date', 'time'].some((kind) => kind === column?.type() || kind === column?.editor());
      return [field, isZoneless ? plainWriter(column!)(value) : value] as const;
    });
    const links: string[] = Object.values(this.settings.fields());
    return Object.fromEntries(entries.filter(([field]) => !links.includes(field)));
  }

  private create(
    key: RowKey,
    item: T,
    parentKey: RowKey | null,
    place: 'top' | 'bottom' | { beforeKey: RowKey | null },
  ): PlannedOperation<T>[] {
    const beforeKey = typeof place === 'object' ? place.beforeKey : null;
    const position = place === 'top' ? 'top' : 'bottom';
    const operation = {
      type: 'create',
      tempKey: key,
      parentKey,
      position,
      item,
      values: this.valuesOf(item),
    } as const;
    return [
      { key, operation },
      ...(beforeKey === null ? [] : [this.ofMove([key], { parentKey, beforeKey })]),
    ];
  }

  /** A handler may have amended the item beyond what was typed. A changed parent id is a move. */
  private update(
    key: RowKey,
    item: T,
    original: T,
    changes: object = {},
    mayMove = true,
    seen = this.seen(key),
  ): PlannedOperation<T>[] {
    const fields = new Set([...Object.keys(changes), ...changedFields(original, item)]);
    const values = this.valuesOf(item, [...fields]);
    const steps: PlannedOperation<T>[] = [];
    if (Object.keys(values).length)
      steps.push({ key, seen, operation: { type: 'update', key, version: seen?.version, item, values } });
    const [from, to] = [original, item].map(
      (row) => (readField(row, this.settings.fields().parentIdField) ?? null) as RowKey | null,
    );
    if (mayMove && !sameKey(from, to)) steps.push(this.ofMove([key], { parentKey: to, beforeKey: null }));
    return steps;
  }

  private delete(key: RowKey, arrivals: number): PlannedOperation<T> {
    const cache = this.loaded.cache();
    for (const { key: other, row } of cache.all()) {
      if (cache.withAncestors([other]).has(normalKey(key)))
        this.deleted.set(other, { row, isTop: sameKey(other, key) });
    }
    const seen = this.seen(key, true);
    const descendantCount = seen?.descendantCount === undefined ? undefined : seen.descendantCount + arrivals;
    return { key, seen, operation: { type: 'delete', key, version: seen?.version, descendantCount } };
  }

  private undelete(key: RowKey, beforeKey: RowKey | null = null): PlannedOperation<T> {
    return { key, beforeKey, operation: { type: 'undelete', key } };
  }

  /** The rows that a batch puts below a row before deleting it. */
  private arrivalsBelow(key: RowKey, changes: readonly TreeListBatchChange<T>[]): number {
    const { hierarchy } = this.rows.model().index;
    return changes
      .filter(
        (change) =>
          'parentKey' in change &&
          hierarchy.contains(this.rows.nodeOf(key), this.rows.nodeOf(change.parentKey)),
      )
      .reduce((count, change) => count + 1 + (this.seen(change.key)?.descendantCount ?? 0), 0);
  }

  private seen(key: RowKey, isDelete = false): ServerRow<T> | undefined {
    return this.held.seen(key, isDelete) ?? this.loaded.cache().get(key)?.row;
  }
}
