import { booleanAttribute, Directive, inject, input } from '@angular/core';
import { Extensions } from '../../model/extensions';
import { Viewport } from '../../viewport/viewport';
import { StickyModel } from './sticky-model';
import { StickyRows } from './sticky-rows';

/**
 * Keeps the ancestors of the rows in view at the top while scrolling.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="files" pathField="path" stickyAncestors />
 * ```
 */
@Directive({ selector: 'tl-tree-list[stickyAncestors]', providers: [StickyModel] })
export class TreeListStickyAncestors {
  /** Whether the ancestors of the rows in view stay below the header. */
  readonly stickyAncestors = input(false, { transform: booleanAttribute });

  constructor() {
    const model = inject(StickyModel);
    model.switches.add(this.stickyAncestors);
    inject(Extensions).overlays.add(StickyRows);
    inject(Viewport).topOverlays.add((index) => model.heightAbove(index));
  }
}
