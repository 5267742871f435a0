import { inject, Injectable } from '@angular/core';
import type { RowKey } from 'ngx-treelist/core';
import { Subject } from 'rxjs';
import { Focus } from '../focus/focus';
import { Viewport } from '../rendering/viewport';
import { Listing } from '../rows/listing';

/** Keeps the view on its rows while others come and go above them. */
@Injectable()
export class ScrollAnchor {
  private readonly listing = inject(Listing);
  private readonly viewport = inject(Viewport);
  private readonly focus = inject(Focus);

  /** The row that was first in view, when a change has pushed every row in view out of the loaded blocks. */
  readonly lost = new Subject<RowKey>();

  through(change: () => void): void {
    const { listing, viewport } = this;
    const [first, top] = [viewport.firstIndex(), viewport.top()];
    const inView = listing.slice(first, first + viewport.rowsPerPage() + 1);
    const loaded = inView.filter(({ isPlaceholder }) => !isPlaceholder);
    change();
    this.followFocus();
    // At the very top, a row that is added there should come into view.
    if (!top || listing.paging()?.size()) return;

    const shifts = (loaded.length ? loaded : inView).flatMap(({ key, index }) => {
      const now = listing.indexOf(key);
      return now < 0 ? [] : now - index;
    });
    // One row that has gone elsewhere by itself must not take the view along.
    const shift =
      shifts.find((one, at) => one === shifts[at + 1]) ?? (loaded.length === 1 ? shifts[0] : undefined);
    if (shift)
      viewport.scrollTo(
        top - viewport.heights().offsetOf(first) + viewport.heights().offsetOf(first + shift),
      );
    else if (shift === undefined && loaded.length) this.lost.next(loaded[0].key);
  }

  showFirst(key: RowKey): void {
    const index = this.listing.indexOf(key);
    if (index >= 0) this.viewport.scrollTo(this.viewport.heights().offsetOf(index));
  }

  /** The focus passes from a placeholder to the row that takes its place. */
  private followFocus(): void {
    const key = this.listing.focusedKey();
    const row = this.listing.at(this.listing.indexOf(key));
    if (row && row.key !== key) this.focus.choose({ ...this.focus.stop(), key: row.key });
  }
}
