import { inject, Injectable } from '@angular/core';
import { copyRow, isBlank, nodeOfRef, readField, RowRef, withField } from 'ngx-treelist/core';
import { ColumnLayout } from '../../model/column-layout';
import { Rows } from '../../model/rows';
import { copyingMessages } from '../../shared/texts/copying-messages';
import { injectMessages } from '../../shared/tree-list-intl';
import { BranchReader, CopiedRow } from './branch-reader';

/** Gives copied rows the shape of this list's data. */
@Injectable()
export class CopyItems<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly layout = inject<ColumnLayout<T>>(ColumnLayout);
  private readonly reader = inject<BranchReader<T>>(BranchReader);
  private readonly messages = injectMessages(copyingMessages);

  /** `blank` is a new row from `createItem`, whose id the copy takes. */
  itemFor(row: CopiedRow<T>, parent: RowRef | null, blank: T): T {
    const { shape } = this.rows.tree.index;
    const id = readField(blank, shape.idField);
    const item = isBlank(id) ? copyRow(row.values) : withField(row.values, shape.idField, id);
    const { childrenField } = this.rows.fields();
    if (shape.nesting)
      return readField(row.original, childrenField!) ? shape.nesting.withChildren(item, []) : item;
    if (!shape.named) return item;

    const name = row.parent ? row.name : this.freeName(row.name, parent);
    const column = this.layout.treeColumn();
    const showsName = !!column?.field() && readField(item, column.field()) === row.name;
    return shape.named(showsName ? withField(item, column!.field(), name) : item, name);
  }

  /** Two siblings cannot have one path. */
  private freeName(name: string, parent: RowRef | null): string {
    const { index } = this.rows.tree;
    const taken = new Set(
      index.itemsOf(index.childrenOf(nodeOfRef(index, parent))).map((item) => this.reader.nameOf(item)),
    );
    let free = name;
    for (let count = 1; taken.has(free); count++) free = this.messages().copyName(name, count);
    return free;
  }
}
