import { RowKey, sameKey, ServerChange } from 'ngx-treelist/core';
import { replyOf } from './reply';
import { PlannedOperation, uniqueKey } from './server-operations';
import type { TreeListServerSource, TreeListServerRefusal } from './server-source';

/** A write as it was sent. */
export interface Attempt<T> {
  readonly steps: readonly PlannedOperation<T>[];
  /** A new key is generated if this is not set. */
  readonly idempotencyKey?: string;
}

interface Failed<T> extends Attempt<T> {
  /** What the user asked for, which a resolved conflict makes different from what was sent. */
  readonly asked: string;
  isUnconfirmed: boolean;
}

const newRowsOf = <T>(steps: readonly PlannedOperation<T>[]): RowKey[] =>
  steps.flatMap(({ operation }) => (operation.type === 'create' ? operation.tempKey : []));

/** Leaves out the items, which follow other people's changes to fields that the write does not touch. */
const fingerprintOf = <T>(steps: readonly PlannedOperation<T>[]): string =>
  JSON.stringify(steps.map(({ operation }) => ({ ...operation, item: undefined })));

/**
 * Only a validation error or a conflict proves that a write was never stored. A 401 or a 429 says nothing of an earlier
 * attempt.
 */
export function isDefiniteRefusal(error: unknown): boolean {
  const { errors, conflicts } = (error ?? {}) as TreeListServerRefusal<unknown>;
  return !!(errors?.length || conflicts?.length);
}

/** Remembers the writes that may have been stored though they failed, so that saving again stores nothing twice. */
export class WriteAttempts<T> {
  private failed: Failed<T>[] = [];

  /** The earlier attempt at these steps, or an unconfirmed one at other values for the same new rows. */
  earlier(steps: readonly PlannedOperation<T>[]): { attempt: Attempt<T>; isSame: boolean } | undefined {
    const [asked, newRows] = [fingerprintOf(steps), newRowsOf(steps)];
    const attempt = this.failed.find(
      (each) =>
        each.asked === asked ||
        (each.isUnconfirmed && newRowsOf(each.steps).some((key) => newRows.includes(key))),
    );
    // Only creates are remembered. Versions keep other writes from being stored twice, and the user may repeat them on
    // purpose.
    this.failed = this.failed.filter((each) => each === attempt || newRowsOf(each.steps).length);
    return attempt && { attempt, isSame: attempt.asked === asked };
  }

  async send(
    source: TreeListServerSource<T>,
    asked: readonly PlannedOperation<T>[],
    { steps, idempotencyKey = uniqueKey() }: Attempt<T>,
  ): Promise<readonly ServerChange<T>[]> {
    try {
      return await replyOf(
        source.write!(
          steps.map(({ operation }) => operation),
          idempotencyKey,
        ),
      );
    } catch (error) {
      const { isUnconfirmed = false } = (error ?? {}) as TreeListServerRefusal<T>;
      const known = this.failed.find((each) => each.idempotencyKey === idempotencyKey);
      if (isDefiniteRefusal(error)) this.forget({ steps, idempotencyKey });
      else if (known) known.isUnconfirmed ||= isUnconfirmed;
      else this.failed.push({ steps, idempotencyKey, isUnconfirmed, asked: fingerprintOf(asked) });
      throw error;
    }
  }

  forget(attempt: Attempt<T> | undefined): void {
    this.failed = this.failed.filter((each) => each.idempotencyKey !== attempt?.idempotencyKey);
  }
}

/** The steps for rows that an earlier attempt turns out to have stored: what was a create is now an update. */
export function afterStored<T>(
  steps: readonly PlannedOperation<T>[],
  stored: readonly ServerChange<T>[],
): PlannedOperation<T>[] {
  const real = <K extends RowKey | null>(key: K): K =>
    (stored.find(({ tempKey }) => tempKey !== undefined && sameKey(tempKey, key))?.row.key ?? key) as K;
  return steps.map((step): PlannedOperation<T> => {
    const { operation } = step;
    const seen = stored.findLast(({ row }) => sameKey(row.key, real(step.key)))?.row;
    if (operation.type === 'move') {
      const { keys, parentKey, beforeKey } = operation;
      return {
        ...step,
        operation: {
          ...operation,
          keys: keys.map(real),
          parentKey: real(parentKey),
          beforeKey: real(beforeKey),
        },
      };
    }
    if (seen && 'values' in operation) {
      const { item, values } = operation;
      return {
        ...step,
        seen,
        operation: { type: 'update', key: seen.key, version: seen.version, item, values },
      };
    }
    return operation.type === 'create'
      ? { ...step, operation: { ...operation, parentKey: real(operation.parentKey) } }
      : step;
  });
}
