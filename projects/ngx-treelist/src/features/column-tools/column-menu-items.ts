import { Directive, inject, input } from '@angular/core';
import { ColumnBase } from '../../model/column-base';
import { Extensions } from '../../model/extensions';
import { injectFromList } from '../../model/owning-list';

/** An item that you add to a column's menu. */
export interface TreeListColumnMenuItem {
  /** The item's text. */
  readonly label: string;
  /** The item's icon, as SVG path data on a 16 by 16 grid. */
  readonly icon?: string;
  /** Whether the item is shown but cannot be chosen. */
  readonly disabled?: boolean;
  /** Is called with the column's id when the user chooses the item. */
  run(id: string): void;
}

/**
 * Adds items to a column's menu, in a list that has `columnMenu`.
 *
 * @example
 * ```html
 * <tl-column field="price" [menuItems]="[{ label: 'Show a chart', run: showChart }]" />
 * ```
 */
@Directive({ selector: 'tl-column[menuItems]' })
export class TreeListColumnMenuItems {
  /** The items to add. They come after the items for sorting. */
  readonly menuItems = input<readonly TreeListColumnMenuItem[] | null | undefined>();

  constructor() {
    const own = inject(ColumnBase);
    injectFromList(() =>
      inject(Extensions).columnMenuItems.add((column) =>
        column === own
          ? (this.menuItems() ?? []).map((item) => ({ ...item, run: () => item.run(own.id()) }))
          : [],
      ),
    );
  }
}
