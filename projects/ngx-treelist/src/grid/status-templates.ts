import { Directive } from '@angular/core';

/** Marks the template that shows when there are no rows. */
@Directive({ selector: 'ng-template[tlEmpty]' })
export class TreeListEmpty {}

/** Marks the template that shows while `loading` is set and there are no rows yet. */
@Directive({ selector: 'ng-template[tlLoading]' })
export class TreeListLoading {}
