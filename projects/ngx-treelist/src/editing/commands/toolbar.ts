import { Directive } from '@angular/core';

/**
 * The bar above the rows, for command buttons and any other content.
 *
 * @example
 * ```html
 * <tl-tree-list [(data)]="parts" editMode="inline">
 *   <tl-toolbar><button tlCommand="add">New part</button></tl-toolbar>
 *   <tl-column field="name" />
 * </tl-tree-list>
 * ```
 */
@Directive({ selector: 'tl-toolbar', host: { class: 'tl-toolbar' } })
export class TreeListToolbar {}
