import { computed, DestroyRef, Directive, inject, input } from '@angular/core';
import { NodeId, RollUp, RollUps } from 'ngx-treelist/core';
import { TreeListColumn } from '../../model/column';
import type { Untyped } from '../../model/column-templates';
import { injectFromList } from '../../model/owning-list';
import { Rows } from '../../model/rows';
import { countSignalChanges } from '../../model/signal-changes';
import { usageError } from '../../shared/input-checks';

const ROWS_SAMPLED = 1000;

/**
 * Makes a read-only column whose values are computed from each row and the results of its children.
 *
 * @example
 * ```ts
 * cost = (part: Part, children: number[]) => part.quantity * children.reduce((sum, each) => sum + each, part.price);
 * ```
 * ```html
 * <tl-column field="cost" type="number" [rollUpWith]="cost" />
 * ```
 */
@Directive({ selector: 'tl-column[rollUpWith]' })
export class TreeListRollUp<T = Untyped> {
  /** A function that computes a row's value from the row and its children's results. It may read signals. */
  readonly rollUpWith = input<RollUp<T, Untyped>>();

  private readonly column = inject<TreeListColumn<T>>(TreeListColumn);

  constructor() {
    injectFromList(() => this.joinList(inject<Rows<T>>(Rows)));
  }

  private joinList(rows: Rows<T>): void {
    const { tree } = rows;
    let [changeCount, latest]: [number, RollUps<T> | undefined] = [0, undefined];
    const watch = (node: NodeId): void => {
      changeCount++;
      latest?.forget(node);
    };
    tree.watchers.add(watch);
    inject(DestroyRef).onDestroy(() => tree.watchers.delete(watch));

    const index = computed(() => rows.model().index);
    // Not the model itself, which also changes with a sort by this very column.
    const changes = computed(() => (rows.model(), changeCount));
    const signalChanges = countSignalChanges(index, ({ items }) => {
      const rollUp = this.rollUpWith();
      // Once as a leaf and once as a parent, since each way may read its own signals.
      for (const item of items.slice(1, ROWS_SAMPLED)) if (item) rollUp?.(item, [rollUp(item, [])]);
    });
    const reader = computed(() => {
      if (rows.remote())
        throw usageError('"rollUpWith" needs every row, so it cannot be used with "serverSource".');
      signalChanges();
      const results = new RollUps<T>(tree, this.rollUpWith()!);
      latest = results;
      return (item: T): unknown => {
        index();
        changes();
        return results.of(tree.index.find(tree.index.shape.idOf(item)), item);
      };
    });
    this.column.valueSources.add(reader, { when: () => !!this.rollUpWith() });
  }
}
