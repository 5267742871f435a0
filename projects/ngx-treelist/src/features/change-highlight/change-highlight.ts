import { afterRenderEffect, booleanAttribute, Directive, inject, input } from '@angular/core';
import { sameValue } from 'ngx-treelist/core';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import { ItemBands } from '../../grid/band';
import type { TreeListColumn } from '../../model/column';
import { ColumnLayout } from '../../model/column-layout';
import { Extensions } from '../../model/extensions';
import { injectListService } from '../../model/list-service';
import type { RowView } from '../../model/row-view';
import { Rows } from '../../model/rows';
import { Focus } from '../../viewport/focus';
import { Viewport } from '../../viewport/viewport';
import { flash } from './flash';

/** What the cells of one drawn row held, by column. */
type RowValues = ReadonlyMap<object, unknown>;

/**
 * Briefly highlights the cells in view whose values change.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="prices()" highlightChanges />
 * ```
 */
@Directive({ selector: 'tl-tree-list[highlightChanges]' })
export class TreeListChangeHighlight {
  /** Whether changed cells are highlighted. */
  readonly highlightChanges = input(true, { transform: booleanAttribute });

  private readonly layout = inject(ColumnLayout);
  private readonly viewport = inject(Viewport);
  private readonly extensions = inject(Extensions);
  private readonly unsaved = inject(UnsavedChanges);
  private readonly focus = inject(Focus);
  private readonly rereadCount = inject(Rows).rereadCount;
  private readonly itemBands = injectListService(ItemBands);
  /** Only drawn rows are remembered, so a row that scrolls into view is not highlighted. */
  private seen = new Map<string, RowValues>();
  private readonly running = new Map<Animation, { name: string; line: Element }>();

  constructor() {
    afterRenderEffect(() => {
      this.rereadCount();
      const lines = this.highlightChanges() ? this.drawnLines() : new Map<string, never>();
      // A row's element is used again for another row, which must not inherit a highlight.
      for (const [animation, { name, line }] of this.running) {
        if (animation.playState === 'running' && lines.get(name)?.line === line) continue;
        animation.cancel();
        this.running.delete(animation);
      }
      this.seen = new Map([...lines].map(([name, { row, line }]) => [name, this.compare(name, row, line)]));
    });
  }

  /** The drawn rows and their elements, by a name that stays with the row. */
  private drawnLines(): Map<string, { row: RowView<unknown>; line: Element | undefined }> {
    const elements = new Map(
      [...this.focus.host.querySelectorAll<HTMLElement>('.tl-row[data-index], [data-band]')]
        .filter((line) => this.focus.owns(line))
        .map((line) => [line.dataset['band'] ?? Number(line.dataset['index']), line]),
    );
    const rows = this.viewport.rows().filter(({ isPlaceholder }) => !isPlaceholder);
    const bands = this.itemBands.all().flatMap((bandsOf) => bandsOf());
    return new Map([
      ...rows.map((row) => [`row ${row.key}`, { row, line: elements.get(row.index) }] as const),
      ...bands.map(({ band, row }) => [band, { row, line: elements.get(band) }] as const),
    ]);
  }

  private compare(name: string, row: RowView<unknown>, line: Element | undefined): RowValues {
    const [before, now] = [this.seen.get(name), new Map<object, unknown>()];
    for (const { column, index } of this.layout.drawn()) {
      if (!column.data) continue;
      const total = this.overrideTextOf(row, column.data);
      // A total that is still to come from a server has not changed when it arrives.
      if (total === '') continue;
      now.set(column, total ?? column.data.read()(this.unsaved.itemOf(row.key, row.item)));
      if (!line || !before?.has(column) || sameValue(before.get(column), now.get(column))) continue;
      const animation = flash(line.querySelector(`:scope > [data-column="${index}"]`));
      if (animation) this.running.set(animation, { name, line });
    }
    return now;
  }

  private overrideTextOf(row: RowView<unknown>, column: TreeListColumn<unknown>): string | undefined {
    return this.extensions.cellTexts
      .all()
      .map((textOf) => textOf(row, column))
      .find((text) => text !== undefined);
  }
}
