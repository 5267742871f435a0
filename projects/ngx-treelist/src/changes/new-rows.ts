import { inject, Injectable } from '@angular/core';
import { ChangeOf, isBlank, NONE, ROOT, RowKey, RowRef, sameKey } from 'ngx-treelist/core';
import { ColumnLayout } from '../model/column-layout';
import { Rows } from '../model/rows';
import { injectInputs } from '../model/tree-list-inputs';
import { UnsavedChanges } from './unsaved-changes';

/** Makes the change that adds a row. */
@Injectable()
export class NewRows<T> {
  private readonly inputs = injectInputs<T>();
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly unsaved = inject<UnsavedChanges<T>>(UnsavedChanges);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);

  /** `template` is the item before the user typed, whose id is only a default. `earlier` is from a refused attempt. */
  changeFor(draft: T, parentKey: RowKey | null, template: T, earlier?: RowRef): ChangeOf<T, 'create'> {
    const { identities, tree } = this.rows;
    const { index } = tree;
    const item = index.shape.linked(this.named(draft), this.rows.itemOf(parentKey));
    const id = index.shape.idOf(item) as RowKey;
    const isTaken = (): boolean => index.find(id) !== NONE || this.unsaved.entriesFor(id).length > 0;
    const hasTemporaryId = isBlank(id) || (sameKey(id, index.shape.idOf(template)) && isTaken());
    const temporary = (): RowRef =>
      earlier && identities.isTemporary(earlier.key) ? earlier : identities.createTemporary(index);
    return {
      type: 'create',
      row: hasTemporaryId ? temporary() : identities.of(id),
      item,
      hasTemporaryId,
      parent: identities.of(parentKey),
      before: null,
      isFirst: this.inputs.newRowPosition() === 'top',
    };
  }

  /** For path data: the row with the last part of a path, in the form in which the other rows have theirs. */
  private named(draft: T): T {
    const { index } = this.rows.tree;
    const named = index.shape.named?.(draft, this.layout.nameOf(draft) || String(index.freeId()));
    return named ? index.shape.linked(named, index.items[index.hierarchy.childAt(ROOT, 0)]) : draft;
  }
}
