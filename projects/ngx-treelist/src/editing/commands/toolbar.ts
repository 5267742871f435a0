import { Directive } from '@angular/core';

/** The bar above the rows, for command buttons and anything else. */
@Directive({ selector: 'tl-toolbar', host: { class: 'tl-toolbar' } })
export class TreeListToolbar {}
