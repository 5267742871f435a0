import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  Directive,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import { Extensions } from '../../model/extensions';
import { oneOf } from '../../shared/input-checks';

/** Which lines a list draws between its cells. */
export type TreeListGridLines = 'rows' | 'columns' | 'both' | 'none';

/**
 * Shades every other row, and chooses the lines between cells.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="parts" striped gridLines="columns" />
 * ```
 */
@Directive({
  selector: 'tl-tree-list[striped], tl-tree-list[gridLines]',
  host: {
    '[class.tl-column-lines]': 'gridLines() === "columns" || gridLines() === "both"',
    '[class.tl-no-row-lines]': 'gridLines() === "columns" || gridLines() === "none"',
  },
})
export class TreeListRowLines {
  /** Whether every other row is shaded. */
  readonly striped = input(false, { transform: booleanAttribute });
  /** Whether lines are drawn between rows, columns, both or neither. The attribute alone means `both`. */
  readonly gridLines = input<TreeListGridLines, TreeListGridLines | ''>('rows', {
    transform: (value) =>
      oneOf<TreeListGridLines>('gridLines', ['rows', 'columns', 'both', 'none'])(value || 'both'),
  });

  constructor() {
    const extensions = inject(Extensions);
    // By the row's index, since its place among the drawn rows changes as the list scrolls.
    extensions.rowClasses.add(({ index }) => index % 2 === 1 && 'tl-stripe', { when: this.striped });
    extensions.bars.add(RowLineStyles);
  }
}

/** A directive cannot have styles. */
@Component({
  selector: 'tl-row-line-styles',
  template: '',
  styleUrl: './row-lines.css',
  host: { hidden: '' },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class RowLineStyles {}
