import { DestroyRef, inject, Injectable, Injector, signal } from '@angular/core';
import type { TreeListColumn } from '../../model/column';
import { Registry } from '../../shared/registry';
import { ColumnFilters } from './column-filters';
import { openFilterPanel } from './menu/open-filter-panel';

/** Opens a list's filter menus. */
@Injectable()
export class FilterMenus<T> {
  private readonly injector = inject(Injector);
  private readonly filters = inject<ColumnFilters<T>>(ColumnFilters);
  private readonly lifetime = new AbortController();

  /** Whether the buttons show. */
  readonly switches = new Registry<() => boolean>();
  readonly openFor = signal<TreeListColumn<T> | null>(null);

  constructor() {
    inject(DestroyRef).onDestroy(() => this.lifetime.abort());
  }

  async open(column: TreeListColumn<T>, button: HTMLElement): Promise<void> {
    if (this.openFor()) return;
    this.openFor.set(column);
    try {
      const rule = await openFilterPanel(this.injector, column, button, this.lifetime.signal);
      if (rule) void this.filters.set(column, rule);
    } finally {
      this.openFor.set(null);
    }
  }
}
