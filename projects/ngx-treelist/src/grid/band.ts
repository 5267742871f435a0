import { computed, Directive, inject, input } from '@angular/core';
import type { PlacedColumn } from '../model/column-layout';
import type { RowView } from '../model/row-view';
import { Registry } from '../shared/registry';
import { Focus } from '../viewport/focus';
import { Frame } from '../viewport/frame';

/** A row outside the data, such as the header or the footer, that the arrow keys reach. */
@Directive({
  selector: '[tlBand]',
  host: {
    class: 'tl-band',
    role: 'row',
    '[attr.data-band]': 'tlBand()',
    '[attr.aria-rowindex]': 'frame.rowIndexOf(tlBand())',
  },
})
export class Band {
  readonly tlBand = input.required<string>();
  protected readonly frame = inject(Frame);
}

/** A cell of a band. Its role is left to the template. */
@Directive({
  selector: '[tlBandCell]',
  host: {
    class: 'tl-cell',
    '[class]': 'tlBandCell().classes',
    '[class.tl-stop]': 'isStop()',
    '[style]': 'tlBandCell().style',
    '[attr.tabindex]': 'isStop() ? 0 : -1',
    '[attr.aria-colindex]': 'tlBandCell().index + 1',
    '[attr.data-column]': 'tlBandCell().index',
  },
})
export class BandCell<T> {
  readonly tlBandCell = input.required<PlacedColumn<T>>();
  private readonly band = inject(Band);
  private readonly focus = inject(Focus);

  protected readonly isStop = computed(() => {
    const { band, column } = this.focus.stop();
    return band === this.band.tlBand() && column === this.tlBandCell().column;
  });
}

/** A band that shows an item in the list's columns, as a pinned row does. */
export interface ItemBand<T> {
  readonly band: string;
  readonly row: RowView<T>;
}

/** A list's bands that show items, for features that work on every drawn row. It is a list service. */
export class ItemBands<T> extends Registry<() => readonly ItemBand<T>[]> {}
