import { booleanAttribute, Directive, inject, input, model, TemplateRef } from '@angular/core';
import type { RowKey } from 'ngx-treelist/core';
import type { RowsHint, Untyped } from '../../model/column-templates';
import { injectListService } from '../../model/list-service';
import { injectFromList } from '../../model/owning-list';
import { DetailViews } from './detail-button';
import { injectDetails } from './details';

/** What a `tlDetail` template gets. Its implicit value is the row. */
export interface TreeListDetailContext<T> {
  readonly $implicit: T;
  readonly key: RowKey;
}

/**
 * Marks the template for a panel that opens below a row, ahead of its children.
 *
 * @example
 * <ng-template tlDetail let-order [(openKeys)]="open"><app-order-form [order]="order" /></ng-template>
 */
@Directive({ selector: 'ng-template[tlDetail]' })
export class TreeListDetail<T = Untyped> {
  /** Bind the rows to have `let-item` typed. */
  readonly tlDetail = input<RowsHint<T>>();
  /** The keys of the rows whose panels are open. */
  readonly openKeys = model<RowKey[]>([]);
  /** Whether a row has a panel. By default, each has. */
  readonly hasDetails = input<(item: T) => boolean>();
  /** Whether the rows have a button for it. Without, use `tlCommand="details"`. */
  readonly showButton = input(true, { transform: booleanAttribute });

  constructor() {
    const template = inject(TemplateRef);
    injectFromList(() => {
      injectListService(DetailViews);
      injectDetails<T>().sources.add({
        template,
        openKeys: this.openKeys,
        hasDetails: (item) => this.hasDetails()?.(item) ?? true,
        hasButton: this.showButton,
      });
    });
  }

  static ngTemplateContextGuard<T>(
    _: TreeListDetail<T>,
    context: unknown,
  ): context is TreeListDetailContext<T> {
    return !!context;
  }
}
