import { booleanAttribute, Directive, inject, input } from '@angular/core';
import { RangeEdits } from '../ranges/range-edits';
import { PastedRows } from './pasted-rows';
import { RowDrafts } from './row-drafts';

/**
 * Adds new rows for the lines of a paste that fall below the last row.
 *
 * @example
 * ```html
 * <tl-tree-list [(data)]="tasks" editMode="incell" cellRanges pasteAddsRows />
 * ```
 */
@Directive({ selector: 'tl-tree-list[cellRanges][pasteAddsRows]', providers: [PastedRows, RowDrafts] })
export class TreeListPasteAddsRows {
  /** Whether pasted lines past the last row become new rows. */
  readonly pasteAddsRows = input(true, { transform: booleanAttribute });

  constructor() {
    inject(RangeEdits).adders.add(inject(PastedRows), { when: this.pasteAddsRows });
  }
}
