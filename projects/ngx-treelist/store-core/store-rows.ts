import {
  finish,
  hasEnteredValues,
  NONE,
  revertChange,
  Reversal,
  ROOT,
  RowKey,
  Shape,
  shapeOf,
  Steps,
  TreeFields,
  TreeIndex,
  TreeModel,
  TreeWriter,
} from 'ngx-treelist/core';
import { applyPatch } from './patches';
import type { AppliedPatch, RowsPatch, TreeListFeatureState } from './types';

/** The rows with the unconfirmed changes applied, and the log of those changes. */
export type LoggedRows<T> = Pick<TreeListFeatureState<T>, 'rows' | 'unconfirmed'>;

/**
 * Pure functions over the store's rows, in any of the three shapes. The index of the latest array is
 * remembered and carried over to the next, so a write does not index the tree again.
 */
export class StoreRows<T> {
  private readonly shape: Shape<T>;
  private readonly models = new WeakMap<readonly T[], TreeModel<T>>();

  constructor(readonly fields: TreeFields) {
    this.shape = shapeOf(fields);
  }

  indexOf(rows: readonly T[]): TreeIndex<T> {
    return this.modelOf(rows).index;
  }

  itemIn(rows: readonly T[], key: RowKey | null): T | undefined {
    const index = this.indexOf(rows);
    return index.items[index.find(key)];
  }

  /** Throws if the row cannot be updated to `item`. This is checked early, because a reducer must not throw. */
  checkUpdate(rows: readonly T[], key: RowKey, item: T): void {
    const model = this.modelOf(rows);
    if (this.itemIn(rows, key)) new TreeWriter(model).checkUpdate(model.index.find(key), item);
  }

  /** Throws unless these can be a row's children. */
  checkChildren(rows: readonly T[], key: RowKey, children: readonly T[]): readonly T[] {
    if (!Array.isArray(children))
      throw new TypeError(
        `"loadChildren" must give an array of rows, but did not for row ${JSON.stringify(key)}.`,
      );
    finish(this.shape.parse(children, this.itemIn(rows, key)));
    return children;
  }

  /** Applies a confirmed change, which replaces its optimistic version. */
  confirmed(
    { rows, unconfirmed }: LoggedRows<T>,
    id: string,
    patch: RowsPatch<T> | undefined,
  ): LoggedRows<T> {
    return {
      rows: patch ? this.tryWrite(rows, (writer) => applyPatch(writer, patch)) : rows,
      ...(unconfirmed && { unconfirmed: unconfirmed.filter((entry) => entry.id !== id) }),
    };
  }

  applied({ rows, unconfirmed = [] }: LoggedRows<T>, id: string, patch: RowsPatch<T>): LoggedRows<T> {
    let reversals: Reversal<T>[] = [];
    const patched = this.tryWrite(rows, (writer) => (reversals = applyPatch(writer, patch)));
    return { rows: patched, unconfirmed: [...unconfirmed, { id, patch, reversals }] };
  }

  /** A rollback takes the entry out of the log. Those before it stay as they are. */
  rolledBack(state: LoggedRows<T>, id: string): LoggedRows<T> {
    const log = state.unconfirmed!;
    const at = log.findIndex((entry) => entry.id === id);
    const isInPlace = log[at].reversals.every((reversal) => reversal.op === 'restore' && !reversal.place);
    // An update of fields can be rolled back regardless of the changes after it.
    const end = isInPlace ? at + 1 : log.length;
    const { rows, unconfirmed } = this.rebased(state.rows, log.slice(at, end), log.slice(at + 1, end));
    return { rows, unconfirmed: [...log.slice(0, at), ...unconfirmed!, ...log.slice(end)] };
  }

  loaded({ rows: old, unconfirmed = [] }: LoggedRows<T>, rows: readonly T[]): LoggedRows<T> {
    return unconfirmed.length ? this.rebased(rows, [], unconfirmed, this.indexOf(old).idsSoFar()) : { rows };
  }

  childrenLoaded(
    { rows, unconfirmed = [] }: LoggedRows<T>,
    key: RowKey,
    children: readonly T[],
  ): LoggedRows<T> {
    const patch = { op: 'children', key, rows: children } as const;
    if (!unconfirmed.length) return this.confirmed({ rows }, '', patch);
    const index = this.indexOf(rows);
    const parent = index.find(key);
    // By key, since loaded children replace the rows that they repeat.
    const known = new Set(
      parent === NONE ? [] : index.hierarchy.subtree(parent).map((node) => String(index.keyOf(node))),
    );
    const wasThere = index.idsSoFar();
    return this.rebased(rows, unconfirmed, unconfirmed, (id) => known.has(String(id)) || wasThere(id), patch);
  }

  /**
   * Reverses some log entries, applies a patch, and then applies other entries. `wasThere` is given for loaded rows.
   */
  private rebased(
    rows: readonly T[],
    unapplied: readonly AppliedPatch<T>[],
    reapplied: readonly AppliedPatch<T>[],
    wasThere?: (id: unknown) => boolean,
    between?: RowsPatch<T>,
  ): LoggedRows<T> {
    let unconfirmed = reapplied;
    const result = this.tryWrite(rows, (writer) => {
      for (const reversal of unapplied.flatMap(({ reversals }) => reversals).reverse())
        revertChange(writer, reversal);
      if (between) applyPatch(writer, between);
      unconfirmed = reapplied.map(({ id, patch, reversals: old }) => {
        if (!patch || (wasThere && this.hasNewRow(writer.index, patch, wasThere)))
          return { id, reversals: [] };
        const reversals = applyPatch(writer, patch);
        // Rows that were made from the store's own have the change already, and it still has to come out if it fails.
        const isKept =
          !reversals.length && !unapplied.length && (patch.op === 'replace' || patch.op === 'insert');
        return { id, patch, reversals: isKept ? old : reversals };
      });
    });
    return { rows: result, unconfirmed };
  }

  /** Whether loaded rows have an optimistic new row already, under its real id. */
  private hasNewRow(index: TreeIndex<T>, patch: RowsPatch<T>, wasThere: (id: unknown) => boolean): boolean {
    if (patch.op !== 'insert' || index.find(this.shape.idOf(patch.rows[0])) !== NONE) return false;
    const parent = patch.parentKey === null ? ROOT : index.find(patch.parentKey);
    const fits = (node: number): boolean =>
      !wasThere(index.keyOf(node)) && hasEnteredValues(this.shape, patch.rows[0], index.items[node]);
    return parent !== NONE && index.childrenOf(parent).some(fits);
  }

  /** A reducer that throws stops the store, so rows that cannot take a write stay as they are. */
  private tryWrite(rows: readonly T[], write: (writer: TreeWriter<T>) => unknown): readonly T[] {
    try {
      const model = this.modelOf(rows);
      this.models.delete(rows);
      write(new TreeWriter(model));
      const result = model.index.toData();
      this.models.set(result, model);
      return result;
    } catch {
      return rows;
    }
  }

  /** Builds the model of these rows before a write needs it. */
  *indexAhead(rows: readonly T[]): Steps {
    const model = new TreeModel(this.shape);
    const next = yield* model.prepare([], null, yield* model.indexRows(rows));
    model.show(next);
    if (!this.models.has(rows)) this.models.set(rows, model);
  }

  private modelOf(rows: readonly T[]): TreeModel<T> {
    let model = this.models.get(rows);
    if (!model) {
      this.models.set(rows, (model = new TreeModel(this.shape)));
      model.setData(rows);
    }
    return model;
  }
}
