import { inject, Injectable } from '@angular/core';
import { guardFormula } from 'ngx-treelist/core';
import { UnsavedChanges } from '../../changes/unsaved-changes';
import type { TreeListColumn } from '../../model/column';
import { Extensions } from '../../model/extensions';
import type { RowView } from '../../model/row-view';
import { copiedText } from './row-writes';

/** A cell's text for the clipboard. */
@Injectable()
export class CellTexts<T> {
  private readonly extensions = inject<Extensions<T>>(Extensions);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);

  of(row: RowView<T>, column: TreeListColumn<T>): string {
    for (const standIn of this.extensions.cellTexts.all()) {
      const text = standIn(row, column);
      if (text != null) return column.valueType().magnitude ? text : guardFormula(text);
    }
    const value = column.read()(this.unsaved.itemOf(row.key, row.item)!);
    const text = copiedText(column, value);
    const isNumber =
      !column.hasLabels() &&
      (typeof value === 'number' || Number.isFinite(column.valueType().magnitude?.(value)));
    return isNumber ? text : guardFormula(text);
  }
}
