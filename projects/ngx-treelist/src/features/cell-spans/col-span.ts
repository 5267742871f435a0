import { Directive, input } from '@angular/core';
import type { Untyped } from '../../model/column-templates';
import { injectListService } from '../../model/list-service';
import { injectFromList } from '../../model/owning-list';
import { columnSpans, Spans } from './spans';

/**
 * Lets a column's cells take the room of the columns after it.
 *
 * @example
 * <tl-column field="text" [colSpan]="spanOf" />
 */
@Directive({ selector: 'tl-column[colSpan]' })
export class TreeListColSpan<T = Untyped> {
  /** How many of the visible columns a row's cell takes. `Infinity` takes all that it can. It may read signals. */
  readonly colSpan = input<((item: T) => number) | null | undefined>();

  constructor() {
    columnSpans.add(this.colSpan);
    injectFromList(() => injectListService(Spans));
  }
}
