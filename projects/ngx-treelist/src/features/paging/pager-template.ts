import { Directive, inject, TemplateRef } from '@angular/core';
import { injectListService } from '../../model/list-service';
import { injectFromList } from '../../model/owning-list';
import { Registry } from '../../shared/registry';

/** The state of the paging, as a `tlPager` template gets it. */
export interface TreeListPagerState {
  /** The current page, counted from 0. */
  readonly page: number;
  /** The number of pages, which is at least 1. */
  readonly pageCount: number;
  /** The number of rows on a page. */
  readonly pageSize: number;
  /** The number of visible rows on all pages together. */
  readonly rowCount: number;
  /** Goes to a page, or to the nearest one that exists. */
  turnTo(page: number): void;
  /** Changes the page size. The row that was first stays on the page. */
  setPageSize(size: number): void;
}

export class PagerTemplates extends Registry<TemplateRef<unknown>> {}

/**
 * Marks a template that replaces the content of the pager. Its implicit value is the state of the paging.
 *
 * @example
 * ```html
 * <ng-template tlPager let-pages>
 *   Page {{ pages.page + 1 }} of {{ pages.pageCount }}
 *   <button type="button" (click)="pages.turnTo(pages.page + 1)">Next</button>
 * </ng-template>
 * ```
 */
@Directive({ selector: 'ng-template[tlPager]' })
export class TreeListPager {
  constructor() {
    const template = inject(TemplateRef);
    injectFromList(() => injectListService(PagerTemplates).add(template));
  }

  /** Types the template's context. */
  static ngTemplateContextGuard(
    _: TreeListPager,
    context: unknown,
  ): context is { $implicit: TreeListPagerState } {
    return !!context;
  }
}
