import { booleanAttribute, Directive, inject, input } from '@angular/core';
import { RangeEdits } from '../ranges/range-edits';
import { PastedRows } from './pasted-rows';
import { RowDrafts } from './row-drafts';

/**
 * Lets a paste of cells that runs past the last row add rows.
 *
 * @example
 * <tl-tree-list [(data)]="tasks" editMode="incell" cellRanges pasteAddsRows>
 */
@Directive({ selector: 'tl-tree-list[cellRanges][pasteAddsRows]', providers: [PastedRows, RowDrafts] })
export class TreeListPasteAddsRows {
  /** Whether pasted lines past the last row become new rows. */
  readonly pasteAddsRows = input(true, { transform: booleanAttribute });

  constructor() {
    inject(RangeEdits).adders.add(inject(PastedRows), { when: this.pasteAddsRows });
  }
}
