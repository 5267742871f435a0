import { inject, Injectable, untracked } from '@angular/core';
import type { ColumnFilter, ColumnSort, ExpansionState, RowKey } from 'ngx-treelist/core';
import { Registry } from '../shared/registry';
import { ColumnLayout } from './column-layout';
import { EditGate } from './edit-gate';
import { Rows } from './rows';
import { columnOverrideFrom, ColumnState, fieldsOf, isExpansion, isFilter, isSort } from './state-checks';
import { injectInputs } from './tree-list-inputs';

/** A list's view state, as plain JSON. Later releases can read every earlier `version`. */
export interface TreeListState {
  /** The version of the format. */
  readonly version: 1;
  /** Which rows the user has opened and closed. */
  readonly expansion?: ExpansionState;
  /** The sorted columns, the most important first. */
  readonly sort?: readonly ColumnSort[];
  /** The search text. */
  readonly search?: string;
  /** The column filters. */
  readonly filters?: readonly ColumnFilter[];
  /** The ids of the columns in their order, and what the user has changed about each. */
  readonly columns?: { readonly order: readonly string[]; readonly changed: readonly ColumnState[] };
  /** The keys of the selected rows. */
  readonly selection?: readonly RowKey[];
  /** The keys of the pinned rows. */
  readonly pinnedRows?: { readonly top: readonly RowKey[]; readonly bottom: readonly RowKey[] };
  /** The grouped fields, whether all groups were closed, and the groups that have been toggled since. */
  readonly grouping?: {
    readonly groupBy: readonly string[];
    readonly allClosed: boolean;
    readonly toggled: readonly string[];
  };
  /** The current page, counted from 0, and the page size. */
  readonly paging?: { readonly page: number; readonly pageSize: number };
}

interface StatePart {
  readonly name: Exclude<keyof TreeListState, 'version'>;
  read(): unknown;
  /** Is given whatever was stored, and applies only the valid parts. */
  write(stored: unknown): unknown;
}

/** Reads and restores a list's state, part by part. Features add their own parts. */
@Injectable()
export class SavedState {
  private readonly layout = inject(ColumnLayout);
  private readonly gate = inject(EditGate);

  readonly parts = new Registry<StatePart>();

  constructor() {
    const { sort, search, filters } = injectInputs();
    const rows = inject(Rows);
    const hasColumn = ({ field }: { field: string }): boolean => !!this.layout.byField(field);
    this.parts.add({
      name: 'columns',
      read: () => this.readColumns(),
      write: (stored) => this.writeColumns(stored),
    });
    this.parts.add({
      name: 'expansion',
      read: () => rows.model().expansion.state(),
      write: (stored) => {
        if (!isExpansion(stored)) return;
        // The first rows find the state waiting for them, so it need not wait for those.
        if (rows.tree.index.rowCount) rows.sync();
        rows.updateShown((model) => model.restoreExpansion(stored));
      },
    });
    this.parts.add({
      name: 'sort',
      read: sort,
      write: (stored) => Array.isArray(stored) && sort.set(stored.filter(isSort).filter(hasColumn)),
    });
    this.parts.add({
      name: 'search',
      read: search,
      write: (stored) => typeof stored === 'string' && search.set(stored),
    });
    this.parts.add({
      name: 'filters',
      read: filters,
      write: (stored) => Array.isArray(stored) && filters.set(stored.filter(isFilter).filter(hasColumn)),
    });
  }

  read(): TreeListState {
    return { version: 1, ...Object.fromEntries(this.parts.all().map((part) => [part.name, part.read()])) };
  }

  write(state: unknown): void {
    const stored = fieldsOf(state);
    if (stored['version'] !== 1) return;
    this.gate.run(() => untracked(() => this.parts.all().forEach((part) => part.write(stored[part.name]))));
  }

  private readColumns(): TreeListState['columns'] {
    return {
      order: this.layout.order(),
      changed: [...this.layout.overrides()].map(([id, change]) => ({ id, ...change })),
    };
  }

  private writeColumns(stored: unknown): void {
    const { layout } = this;
    const { order, changed } = fieldsOf(stored);
    const ids = new Set<unknown>(layout.all().map((column) => column.id()));
    if (Array.isArray(order)) layout.order.set(order.filter((id) => ids.has(id)));
    if (!Array.isArray(changed)) return;
    const known = changed.filter((column) => ids.has(fieldsOf(column)['id']));
    layout.overrides.set(new Map(known.map((column) => [column.id, columnOverrideFrom(column)])));
    // The only columns that it left visible may be gone.
    if (!layout.dataColumns().length)
      for (const column of layout.all()) layout.override(column, { hidden: undefined });
  }
}
