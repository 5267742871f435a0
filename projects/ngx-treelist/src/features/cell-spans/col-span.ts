import { Directive, input } from '@angular/core';
import type { Untyped } from '../../model/column-templates';
import { injectListService } from '../../model/list-service';
import { injectFromList } from '../../model/owning-list';
import { columnSpans, Spans } from './spans';

/**
 * Lets a column's cells span the columns after it.
 *
 * @example
 * ```ts
 * spanOf = (line: Line) => (line.isNote ? Infinity : 1);
 * ```
 * ```html
 * <tl-column field="text" [colSpan]="spanOf" />
 * ```
 */
@Directive({ selector: 'tl-column[colSpan]' })
export class TreeListColSpan<T = Untyped> {
  /**
   * A function that returns how many visible columns a row's cell spans. `Infinity` spans as many as possible. It may
   * read signals.
   */
  readonly colSpan = input<((item: T) => number) | null | undefined>();

  constructor() {
    columnSpans.add(this.colSpan);
    injectFromList(() => injectListService(Spans));
  }
}
