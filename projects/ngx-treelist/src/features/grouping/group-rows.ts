import { DestroyRef, ElementRef, inject, Injectable } from '@angular/core';
import { spanCells } from '../../grid/cell-spans';
import type { CellView } from '../../model/cell-view';
import { ColumnLayout } from '../../model/column-layout';
import { Extensions } from '../../model/extensions';
import { ListedRows } from '../../model/listed-rows';
import type { RowView } from '../../model/row-view';
import { chordOf } from '../../shared/shortcut';
import { isOnControl } from '../../shared/widgets';
import { Focus } from '../../viewport/focus';
import { TreeListSelection } from '../selection/selection';
import { CHECKBOXES, GroupCell } from './group-cell';
import { Groups } from './groups';

/** How the rows that head groups look, and what clicks and keys do on them. */
@Injectable()
export class GroupRows<T> {
  private readonly groups = inject<Groups<T>>(Groups);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly listedRows = inject<ListedRows<T>>(ListedRows);
  private readonly focus = inject<Focus<T>>(Focus);
  private readonly selection = inject(TreeListSelection, { optional: true, self: true });

  constructor() {
    const extensions = inject<Extensions<T>>(Extensions);
    const when = this.groups.isActive;
    extensions.rowClasses.add(({ isGroup }) => isGroup && 'tl-group-heading', { when });
    extensions.cellLayouts.add((row, cells) => (row.isGroup ? this.cellsOf(cells) : cells), { when });
    extensions.keys.add((event) => this.onKey(event), { when, first: true });

    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const onClick = ({ target }: Event): void => {
      const { row } = this.focus.locate(target);
      if (row?.isGroup && !isOnControl(target as Element)) this.setOpen(row, !row.expanded);
    };
    host.addEventListener('click', onClick);
    inject(DestroyRef).onDestroy(() => host.removeEventListener('click', onClick));
  }

  /** The heading spans the columns after it, up to the next one that has content. */
  private cellsOf(cells: readonly CellView<T>[]): readonly CellView<T>[] {
    const isName = ({ placed }: CellView<T>): boolean => placed.column === this.layout.treeColumn();
    const hasContent = ({ placed: { column } }: CellView<T>): boolean =>
      !!column.data?.aggregate() || (column.id() === CHECKBOXES && !!this.selection?.isMultiple());
    const filled = cells.map((cell) =>
      isName(cell) || hasContent(cell)
        ? {
            ...cell,
            rich: { component: GroupCell },
            classes: cell.classes + (isName(cell) ? ' tl-group-name' : ''),
          }
        : cell,
    );
    const room = [...cells.slice(cells.findIndex(isName) + 1), undefined].findIndex(
      (cell) => !cell || hasContent(cell),
    );
    return spanCells(filled, (cell) => (isName(cell) ? 1 + room : 1));
  }

  private onKey(event: KeyboardEvent): boolean {
    const { key, column } = this.focus.stop();
    const row = this.listedRows.at(this.listedRows.indexOf(key));
    const group = row && this.groups.at(row.node);
    if (!group || event.shiftKey) return false;
    const chord = chordOf(event);
    const leaves = chord === 'Alt+Back' || (chord === 'Back' && !column);

    if (leaves && !row.expanded) {
      const above = row.isGroup ? group.parent : row.level === group.depth + 1 ? group : null;
      if (above?.parent) this.focus.moveTo({ key: this.groups.keyOf(above) });
      return !!above;
    }
    if (!row.isGroup) return false;
    if (chord === ' ' && this.selection?.isMultiple()) this.selection.toggleRows(group.rows);
    else if (leaves || chord === 'Enter' || chord === ' ') this.setOpen(row, !row.expanded);
    else if (chord === '*') for (const sibling of group.parent!.ordered) this.groups.setOpen(sibling, true);
    else if (!row.expanded && (chord === 'Alt+Forward' || (chord === 'Forward' && !column)))
      this.setOpen(row, true);
    else return false;
    return true;
  }

  private setOpen({ node }: RowView<T>, open: boolean): void {
    this.groups.setOpen(this.groups.at(node)!, open);
  }
}
