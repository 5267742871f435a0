import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  ViewEncapsulation,
} from '@angular/core';
import { ROOT } from 'ngx-treelist/core';
import { Band } from '../../grid/band';
import { cellView } from '../../grid/cell-view';
import { RichCell } from '../../grid/rich-cell';
import type { CellView } from '../../model/cell-view';
import { ColumnLayout, PlacedColumn } from '../../model/column-layout';
import { EditGate } from '../../model/edit-gate';
import { Extensions } from '../../model/extensions';
import { Query } from '../../model/query';
import { RowContext } from '../../model/row-context';
import type { RowView } from '../../model/row-view';
import { Rows } from '../../model/rows';
import { injectInputs } from '../../model/tree-list-inputs';
import { MarkedText } from '../../shared/marked-text';
import { isOnControl, widgetsIn } from '../../shared/widgets';
import { Focus } from '../../viewport/focus';

/** One pinned row. It is for reading; Enter or a double click goes to the row itself. */
@Component({
  selector: 'tl-pinned-row',
  imports: [MarkedText, RichCell],
  providers: [{ provide: RowContext, useExisting: PinnedRow }],
  templateUrl: './pinned-row.html',
  styleUrl: './pinned-row.css',
  host: {
    '[class]': 'classes()',
    '[class.tl-own-item]': '!isCopy()',
    '(keydown.enter)': 'goToRow($event)',
    '(dblclick)': 'goToRow($event)',
  },
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PinnedRow<T> implements RowContext<T> {
  readonly row = input.required<RowView<T>>();

  private readonly band = inject(Band).tlBand;
  private readonly inputs = injectInputs<T>();
  private readonly extensions = inject<Extensions<T>>(Extensions);
  private readonly focus = inject<Focus<T>>(Focus);
  private readonly gate = inject(EditGate);
  private readonly query = inject(Query);
  private readonly rereadCount = inject(Rows).rereadCount;
  /** What features say about rows does not hold for an item that is not in the data. */
  private readonly noExtensions = new Extensions<T>();
  protected readonly layout = inject<ColumnLayout<T>>(ColumnLayout);

  protected readonly isCopy = computed(() => this.row().node > ROOT);
  protected readonly classes = computed(
    () => (this.rereadCount(), this.inputs.rowClass()?.(this.row().item)),
  );
  protected readonly cells = computed(() => {
    this.rereadCount();
    const cells = this.layout.drawn().map((placed) => this.cellAt(placed));
    return this.extensions.cellLayouts
      .all()
      .reduce<readonly CellView<T>[]>((sofar, applyLayout) => applyLayout(this.row(), sofar), cells);
  });

  protected isStop({ placed, covers }: CellView<T>): boolean {
    const { band, column } = this.focus.stop();
    return band === this.band() && (covers ?? [placed.column]).includes(column!);
  }

  protected goToRow(event: Event): void {
    const target = event.target as HTMLElement;
    const isForWidget =
      event.type === 'keydown'
        ? !target.matches('.tl-cell') || widgetsIn(target).length
        : isOnControl(target);
    if (!this.isCopy() || isForWidget) return;
    event.preventDefault();
    // The list would take the same key for the row that has the focus by then.
    event.stopPropagation();
    const { key } = this.row();
    this.gate.run(() => this.focus.reveal(key) && this.focus.focusTabStop());
  }

  /** Checkboxes, commands and editors stay with the row itself. */
  private cellAt(placed: PlacedColumn<T>): CellView<T> {
    if (!placed.column.data) return { placed, classes: placed.classes, text: '' };
    const cell = this.isCopy()
      ? cellView(this.row(), placed, this.extensions, this.query.highlight())
      : cellView(this.row(), placed, this.noExtensions, null);
    return cell.rich?.component ? { ...cell, rich: undefined } : cell;
  }
}
