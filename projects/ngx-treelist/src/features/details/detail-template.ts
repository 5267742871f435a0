import { booleanAttribute, Directive, inject, input, model, TemplateRef } from '@angular/core';
import type { RowKey } from 'ngx-treelist/core';
import type { RowsHint, Untyped } from '../../model/column-templates';
import { injectListService } from '../../model/list-service';
import { injectFromList } from '../../model/owning-list';
import { DetailViews } from './detail-button';
import { injectDetails } from './details';

/** The context of a `tlDetail` template. */
export interface TreeListDetailContext<T> {
  /** The row that the panel belongs to. */
  readonly $implicit: T;
  /** The row's key. */
  readonly key: RowKey;
}

/**
 * Marks the template for a panel that opens below a row, above its children.
 *
 * @example
 * ```html
 * <ng-template tlDetail let-order [(openKeys)]="open">Deliver to {{ order.address }}</ng-template>
 * ```
 */
@Directive({ selector: 'ng-template[tlDetail]' })
export class TreeListDetail<T = Untyped> {
  /** Bind the list's rows here to give the template's row its type. The value is not used otherwise. */
  readonly tlDetail = input<RowsHint<T>>();
  /** The keys of the rows whose panels are open. */
  readonly openKeys = model<RowKey[]>([]);
  /** A function that says whether a row has a panel. By default every row has one. */
  readonly hasDetails = input<(item: T) => boolean>();
  /** Whether each row has a Details button. If you turn it off, use a button with `tlCommand="details"`. */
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
