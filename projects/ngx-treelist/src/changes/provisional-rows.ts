import { inject, Injectable } from '@angular/core';
import { Change, identifyNewRows, keyOrNull, NONE, Rename, RowKey, RowRef } from 'ngx-treelist/core';
import type { Binding } from '../model/row-source';
import { Rows } from '../model/rows';

/** The confirmed rows whose ids the list made up. A reload may show them under other ids, and other rows under these. */
@Injectable()
export class ProvisionalRows<T> {
  private readonly rows = inject<Rows<T>>(Rows);
  private readonly provisional = new Set<RowRef>();
  private hasWarned = false;

  constructor() {
    this.rows.bindingWatchers.add((binding) => this.findAgain(binding));
  }

  /** Also true of a new row that is not confirmed yet. */
  has(key: RowKey | null): boolean {
    const { identities } = this.rows;
    if (key === null) return false;
    return identities.isTemporary(key) || identities.allOf(key).some((row) => this.provisional.has(row));
  }

  add(row: RowRef): void {
    this.provisional.add(row);
  }

  warnOfMissingId(): void {
    if (this.hasWarned || (typeof ngDevMode !== 'undefined' && !ngDevMode)) return;
    this.hasWarned = true;
    console.warn(
      'ngx-treelist: A new row was saved, but the answer gave it no id, so it has a provisional one and its add cannot ' +
        "be undone. Let the work passed to waitUntil(), or the data source's create(), resolve to the saved row; for a " +
        'batch, to a { key, item } for each new row.',
    );
  }

  private findAgain({ isReload, isAllNew }: Binding): () => void {
    const { identities, tree } = this.rows;
    const old = tree.index;
    const wasThere = old.idsSoFar();
    const creates = [...this.provisional].flatMap((row) => {
      const node = old.find(row.key);
      if (node === NONE) this.provisional.delete(row);
      if (node === NONE) return [];
      const parent = identities.of(keyOrNull(old, old.parentOf(node)));
      return {
        type: 'create',
        row,
        item: old.items[node],
        hasTemporaryId: true,
        parent,
        before: null,
      } satisfies Change<T>;
    });
    return () => {
      const { index } = tree;
      const isStillThere = ({ row }: Change<T>): boolean =>
        index.find(row.key) !== NONE && (identities.isTemporary(row.key) || !(isReload && isAllNew));
      const sought = creates.filter((change) => !isStillThere(change));
      const soughtKeys = new Set(sought.map(({ row }) => String(row.key)));
      const found = identifyNewRows(index, sought, {
        savedItemOf: () => undefined,
        isKnown: (key) => wasThere(key) && !soughtKeys.has(String(key)),
        wasReloaded: true,
        hasServer: true,
      });
      const renames = [...found].map(([row, newRow]): Rename => {
        this.provisional.delete(row);
        const isFound = newRow?.idSource === 'found';
        return isFound
          ? [row.key, index.shape.idOf(newRow.item) as RowKey]
          : identities.renameToUnusedKey(row.key);
      });
      identities.rename(renames);
    };
  }
}
