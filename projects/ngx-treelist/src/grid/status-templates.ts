import { Directive, inject, TemplateRef } from '@angular/core';
import { Extensions } from '../model/extensions';
import { injectFromList } from '../model/owning-list';

/**
 * Marks the template that shows when there are no rows.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="parts">
 *   <ng-template tlEmpty>Nothing here yet</ng-template>
 * </tl-tree-list>
 * ```
 */
@Directive({ selector: 'ng-template[tlEmpty]' })
export class TreeListEmpty {
  constructor() {
    const template = inject(TemplateRef);
    injectFromList(() => inject(Extensions).emptyTemplates.add(template));
  }
}

/**
 * Marks the template that shows while `loading` is set and there are no rows yet.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="parts" [loading]="isLoading">
 *   <ng-template tlLoading>One moment</ng-template>
 * </tl-tree-list>
 * ```
 */
@Directive({ selector: 'ng-template[tlLoading]' })
export class TreeListLoading {
  constructor() {
    const template = inject(TemplateRef);
    injectFromList(() => inject(Extensions).loadingTemplates.add(template));
  }
}
