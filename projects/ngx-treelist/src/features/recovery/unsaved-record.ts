import type { FieldValues, RowKey } from 'ngx-treelist/core';
import type { TreeListBatchChange } from '../../model/command-event';

/**
 * One entry of the change log. A queued entry counts as sent, since it may be sent before the record is next written.
 */
export interface StoredEntry<T> {
  readonly id: string;
  readonly state: 'staged' | 'sent' | 'unsent' | 'invalid';
  readonly changes: readonly TreeListBatchChange<T>[];
}

/** What has been entered in an editor. */
export interface StoredDraft<T> {
  /** Null for a new row. */
  readonly key: RowKey | null;
  readonly parentKey: RowKey | null;
  /** The row as the edit found it. */
  readonly item: T;
  /** The field that had the focus. */
  readonly field?: string;
  readonly values: FieldValues;
  /** Text that its editor could not read, by field. */
  readonly texts: Readonly<Record<string, string>>;
}

/** A list's unsaved work, as the browser keeps it. Later releases read every earlier `version`. */
export interface UnsavedRecord<T> {
  readonly version: 1;
  /** In epoch milliseconds. */
  readonly time: number;
  readonly entries: readonly StoredEntry<T>[];
  /** The open edit, and what always-open editors hold. */
  readonly drafts: readonly StoredDraft<T>[];
  /** What the user has to be told of steps that were cut short. */
  readonly notes?: readonly string[];
}

/** JSON, with the two kinds of value that it lacks written as `{ "$date": ms }` and `{ "$bigint": digits }`. */
export function toText<T>(record: UnsavedRecord<T>): string {
  return JSON.stringify(record, function (this: Record<string, unknown>, name, value: unknown) {
    const raw = this[name];
    return raw instanceof Date ? { $date: +raw } : typeof raw === 'bigint' ? { $bigint: String(raw) } : value;
  });
}

/** Undefined for text that is damaged, or from a later release. */
export function fromText<T>(text: string | null): UnsavedRecord<T> | undefined {
  try {
    const record = JSON.parse(text!, (_, value) =>
      value?.$date !== undefined
        ? new Date(value.$date ?? NaN)
        : value?.$bigint
          ? BigInt(value.$bigint)
          : value,
    ) as UnsavedRecord<T>;
    const isSound =
      record.version === 1 &&
      Number.isFinite(record.time) &&
      record.entries.every(
        ({ changes }) =>
          changes.length &&
          changes.every(({ type, item }) => item && /^(create|update|move|delete)$/.test(type)),
      ) &&
      record.drafts.every(({ item, values, texts }) => item && values && texts) &&
      (record.notes ?? []).every((note) => typeof note === 'string');
    return isSound ? record : undefined;
  } catch {
    return undefined;
  }
}
