import { computed, inject, Injectable } from '@angular/core';
import { ROOT, RowKey } from 'ngx-treelist/core';
import { sameItems } from '../../model/column-layout';
import { ListedRows } from '../../model/listed-rows';
import { Rows } from '../../model/rows';
import { Registry } from '../../shared/registry';
import { Viewport } from '../../viewport/viewport';

const MAX_STUCK_ROWS = 5;

/** Decides which ancestors stick. They take at most a third of the view, and the nearest ones are preferred. */
@Injectable()
export class StickyModel {
  private readonly rows = inject(Rows);
  private readonly listedRows = inject(ListedRows);
  private readonly viewport = inject(Viewport);
  private readonly limit = computed(() =>
    this.switches.last()?.()
      ? Math.min(MAX_STUCK_ROWS, Math.floor(this.viewport.height() / this.viewport.heights().usual / 3))
      : 0,
  );
  /** Whether ancestors stick. */
  readonly switches = new Registry<() => boolean>();

  private readonly keys = computed(
    () => {
      const [top, heights] = [this.viewport.top(), this.viewport.heights()];
      // Each stuck row covers another, so the row whose ancestors count is the first one left uncovered.
      let stuck: RowKey[] = [];
      for (let count = 1; top > 0 && count <= this.limit(); count++) {
        const ancestors = this.ancestorsOf(heights.indexAt(top + count * heights.usual));
        if (ancestors.length < count) break;
        stuck = ancestors.slice(0, count);
      }
      return stuck;
    },
    { equal: sameItems },
  );

  readonly stuck = computed(() =>
    this.keys().flatMap((key) => this.listedRows.at(this.listedRows.indexOf(key)) ?? []),
  );

  heightAbove(index: number): number {
    return this.ancestorsOf(index).length * this.viewport.heights().usual;
  }

  private ancestorsOf(rowIndex: number): RowKey[] {
    const { index } = this.rows.model();
    const keys: RowKey[] = [];
    const row = this.listedRows.at(rowIndex);
    let node = row?.parent ?? index.parentOf(row?.node ?? ROOT);
    for (; node > ROOT && keys.length < this.limit(); node = index.parentOf(node))
      keys.unshift(index.keyOf(node));
    return keys;
  }
}
