import { Directive, effect, inject, input, model } from '@angular/core';
import { RowKey, sameKey } from 'ngx-treelist/core';
import { followRows } from '../../changes/follow-rows';
import type { Untyped } from '../../model/column-templates';
import { Extensions } from '../../model/extensions';
import { Rows } from '../../model/rows';
import { SavedState } from '../../model/saved-state';
import { fieldsOf } from '../../model/state-checks';
import { usageError } from '../../shared/input-checks';
import { BottomRows, TopRows } from './pinned-edges';
import { PinnedModel } from './pinned-model';

/**
 * Keeps rows in view at the top or the bottom. They are copies of the list's rows, or extra items such as a summary.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="shares" [(pinnedTopKeys)]="watched" [pinnedBottomItems]="[summary()]" />
 * ```
 */
@Directive({
  selector:
    'tl-tree-list[pinnedTopKeys], tl-tree-list[pinnedBottomKeys], tl-tree-list[pinnedTopItems], tl-tree-list[pinnedBottomItems]',
  exportAs: 'tlPinnedRows',
  providers: [PinnedModel],
})
export class TreeListPinnedRows<T = Untyped> {
  /**
   * The keys of the rows to show below the header, in this order. A key without a row is kept, since that row may still
   * arrive.
   */
  readonly pinnedTopKeys = model<RowKey[]>([]);
  /** The keys of the rows to show above the footer, in this order. */
  readonly pinnedBottomKeys = model<RowKey[]>([]);
  /** Read-only items that are not in the data. They show at the top, above the rows that are pinned by key. */
  readonly pinnedTopItems = input<readonly T[] | null | undefined>();
  /** Read-only items that are not in the data. They show at the bottom, below the rows that are pinned by key. */
  readonly pinnedBottomItems = input<readonly T[] | null | undefined>();

  constructor() {
    const [pinned, rows, { headRows, footRows }] = [
      inject<PinnedModel<T>>(PinnedModel),
      inject(Rows),
      inject(Extensions),
    ];
    pinned.sources.add({
      top: { keys: this.pinnedTopKeys, items: this.pinnedTopItems },
      bottom: { keys: this.pinnedBottomKeys, items: this.pinnedBottomItems },
    });
    inject(SavedState).parts.add({
      name: 'pinnedRows',
      read: () => ({ top: this.pinnedTopKeys() ?? [], bottom: this.pinnedBottomKeys() ?? [] }),
      write: (stored) => {
        const { top, bottom } = fieldsOf(stored);
        const isKey = (key: unknown): boolean => typeof key === 'string' || typeof key === 'number';
        if (Array.isArray(top) && !rows.remote()) this.pinnedTopKeys.set(top.filter(isKey));
        if (Array.isArray(bottom) && !rows.remote()) this.pinnedBottomKeys.set(bottom.filter(isKey));
      },
    });
    headRows.add({ band: 'pinned top', component: TopRows, ...pinned.bandsAt('top') });
    // The pinned rows go above the footer.
    footRows.add(
      { band: 'pinned bottom', component: BottomRows, ...pinned.bandsAt('bottom') },
      { first: true },
    );
    for (const keys of [this.pinnedTopKeys, this.pinnedBottomKeys]) {
      followRows(
        () => keys() ?? [],
        (renamed) => keys.set(renamed),
      );
      effect(() => {
        if (keys()?.length && rows.remote())
          throw usageError(
            'Rows cannot be pinned by key with "serverSource", since they may not be loaded. Pin items.',
          );
      });
    }
  }

  /** Pins a row at an edge, after the rows that are already pinned there. An edge of null unpins it. */
  pinRow(key: RowKey, edge: 'top' | 'bottom' | null): void {
    for (const [at, keys] of [
      ['top', this.pinnedTopKeys],
      ['bottom', this.pinnedBottomKeys],
    ] as const) {
      const now = keys() ?? [];
      const isThere = now.some((other) => sameKey(other, key));
      if (isThere !== (at === edge))
        keys.set(isThere ? now.filter((other) => !sameKey(other, key)) : [...now, key]);
    }
  }
}
