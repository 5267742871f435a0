import { Directive, inject, TemplateRef } from '@angular/core';
import { Extensions } from '../../model/extensions';
import { injectFromList } from '../../model/owning-list';
import { Footer, FOOTER_BAND, footerTemplates } from './footer';

/**
 * Marks the template for a column's cell in the footer. Its implicit value is the text of the column's total, if it has
 * one.
 *
 * @example
 * ```html
 * <tl-column field="cost" type="number" aggregate="sum">
 *   <ng-template tlFooter let-total>{{ total }} before tax</ng-template>
 * </tl-column>
 * ```
 */
@Directive({ selector: 'ng-template[tlFooter]' })
export class TreeListFooter {
  constructor() {
    footerTemplates.add(inject(TemplateRef));
    injectFromList(() => inject(Extensions).footRows.add({ band: FOOTER_BAND, component: Footer }));
  }

  /** Types the template's context. */
  static ngTemplateContextGuard(_: TreeListFooter, context: unknown): context is { $implicit: string } {
    return !!context;
  }
}
