import { effect, inject, signal, untracked } from '@angular/core';
import type { RowRef } from 'ngx-treelist/core';
import { ListedRows } from '../../model/listed-rows';
import { RowHeights } from '../../viewport/row-heights';
import { Viewport } from '../../viewport/viewport';
import { injectDetails } from './details';

/** Each remembered panel is looked up after every change of the rows. Older panels count as having no height. */
const MAX_REMEMBERED_PANELS = 200;

/** Keeps each panel's height with its row. The viewport knows heights by index, and rows change theirs. */
export class PanelHeights {
  private readonly heights = new Map<RowRef, number>();
  private readonly version = signal(0);

  constructor() {
    const [listedRows, viewport, details] = [inject(ListedRows), inject(Viewport), injectDetails()];
    effect(() => {
      listedRows.list();
      this.version();
      if (!this.heights.size) return;
      for (const row of this.heights.keys()) if (!details.isOpen(row.key)) this.heights.delete(row);
      untracked(() => {
        const { usual } = viewport.heights();
        const placed = [...this.heights].map(([{ key }, height]): [number, number] => [
          listedRows.indexOf(key),
          usual + height,
        ]);
        viewport.heights.set(new RowHeights(usual, new Map(placed.filter(([index]) => index >= 0))));
      });
    });
  }

  set(row: RowRef, height: number): void {
    if (!height || this.heights.get(row) === height) return;
    this.heights.delete(row);
    this.heights.set(row, height);
    if (this.heights.size > MAX_REMEMBERED_PANELS) this.heights.delete(this.heights.keys().next().value!);
    this.version.update((version) => version + 1);
  }
}
