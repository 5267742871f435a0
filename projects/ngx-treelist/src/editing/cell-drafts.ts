import type { RowKey } from 'ngx-treelist/core';
import type { TreeListColumn } from '../model/column';
import { Registry } from '../shared/registry';
import type { EditSession } from './edit-session';

/** The drafts of always-open editors, exposed so that recovery can store and restore them. */
export class CellDrafts<T> {
  readonly columns = new Registry<{
    readonly column: TreeListColumn<T>;
    /** It reads signals. */
    all(): readonly EditSession<T>[];
    /** Undefined if the cell has no editor, or has a draft already. */
    open(key: RowKey): EditSession<T> | undefined;
  }>();
}
