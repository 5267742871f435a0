import { booleanAttribute, Directive, inject, input } from '@angular/core';
import { Viewport } from '../rendering/viewport';
import { Extensions } from '../tree-list/extensions';
import { StickyModel } from './sticky-model';
import { StickyRows } from './sticky-rows';

/** Keeps the ancestors of the rows in view at the top while scrolling. */
@Directive({ selector: 'tl-tree-list[stickyAncestors]', providers: [StickyModel] })
export class TreeListStickyAncestors {
  /** Whether ancestors stick. */
  readonly stickyAncestors = input(false, { transform: booleanAttribute });

  constructor() {
    const model = inject(StickyModel);
    model.isOn = this.stickyAncestors;
    inject(Extensions).overlays.add(StickyRows);
    inject(Viewport).coveredAbove = (index) => model.heightAbove(index);
  }
}
