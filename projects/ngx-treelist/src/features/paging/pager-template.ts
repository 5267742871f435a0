import { Directive, inject, TemplateRef } from '@angular/core';
import { injectListService } from '../../model/list-service';
import { injectFromList } from '../../model/owning-list';
import { Registry } from '../../shared/registry';

/** The pages, as a `tlPager` template gets them. */
export interface TreeListPagerState {
  /** The page that shows, from 0. */
  readonly page: number;
  /** How many pages there are; at least 1. */
  readonly pageCount: number;
  /** Rows to a page. */
  readonly pageSize: number;
  /** The visible rows on all pages. */
  readonly rowCount: number;
  /** Goes to a page, or to the nearest one that exists. */
  turnTo(page: number): void;
  /** Changes the page size. The row that was first stays on the page. */
  setPageSize(size: number): void;
}

export class PagerTemplates extends Registry<TemplateRef<unknown>> {}

/** Marks a template that replaces the content of the pager. Its implicit value is the state of the pages. */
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
