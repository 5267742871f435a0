import { inject, Injectable } from '@angular/core';
import type { RowKey } from 'ngx-treelist/core';
import { Subject } from 'rxjs';
import { ListedRows } from '../../model/listed-rows';
import type { RowView } from '../../model/row-view';
import { Focus } from '../../viewport/focus';
import { Viewport } from '../../viewport/viewport';

/** Keeps the same rows in view while others are added or removed above them. */
@Injectable()
export class ScrollAnchor {
  private readonly listedRows = inject(ListedRows);
  private readonly viewport = inject(Viewport);
  private readonly focus = inject(Focus);

  /** The row that was first in view, when a change has pushed every row in view out of the loaded blocks. */
  readonly lost = new Subject<RowKey>();

  keepPositionDuring(change: () => void): void {
    const { listedRows, viewport } = this;
    const [first, top] = [viewport.firstIndex(), viewport.top()];
    const inView = listedRows.slice(first, first + viewport.rowsPerPage() + 1);
    const loaded = inView.filter(({ isPlaceholder }) => !isPlaceholder);
    change();
    this.followFocus();
    // At the very top, a row that is added there should come into view.
    if (!top || listedRows.paging()?.size()) return;

    const survivors = (loaded.length ? loaded : inView).filter(({ key }) => listedRows.indexOf(key) >= 0);
    // The view must not follow a single row that has moved away from its neighbour.
    const isSteady = ({ key, index, expanded }: RowView<unknown>): boolean =>
      expanded || listedRows.indexOf(inView[index - first + 1]?.key ?? null) === listedRows.indexOf(key) + 1;
    const anchor = survivors.find(isSteady) ?? survivors.at(0);
    if (!anchor) return loaded.length ? this.lost.next(loaded[0].key) : undefined;
    const [shift, heights] = [listedRows.indexOf(anchor.key) - anchor.index, viewport.heights()];
    if (shift) viewport.scrollTo(top - heights.offsetOf(first) + heights.offsetOf(first + shift));
  }

  showFirst(key: RowKey): void {
    const index = this.listedRows.indexOf(key);
    if (index >= 0) this.viewport.scrollTo(this.viewport.heights().offsetOf(index));
  }

  /** The focus passes from a placeholder to the row that takes its place. */
  private followFocus(): void {
    const key = this.listedRows.focusedKey();
    const row = this.listedRows.at(this.listedRows.indexOf(key));
    if (row && row.key !== key) this.focus.setTabStop({ ...this.focus.stop(), key: row.key });
  }
}
