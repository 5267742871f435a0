import { DestroyRef, inject, Injectable, Injector, PendingTasks, signal } from '@angular/core';
import type { TreeListColumn } from '../columns/column';
import { ColumnFilters } from './column-filters';

/** Opens a list's filter menus. Their code, with the CDK's overlay, is loaded on first use. */
@Injectable()
export class FilterMenus<T> {
  private readonly injector = inject(Injector);
  private readonly tasks = inject(PendingTasks);
  private readonly filters = inject<ColumnFilters<T>>(ColumnFilters);
  private readonly lifetime = new AbortController();

  /** The directive sets it. */
  isEnabled = (): boolean => true;
  readonly openFor = signal<TreeListColumn<T> | null>(null);

  constructor() {
    inject(DestroyRef).onDestroy(() => this.lifetime.abort());
  }

  async open(column: TreeListColumn<T>, button: HTMLElement): Promise<void> {
    if (this.openFor()) return;
    this.openFor.set(column);
    try {
      const { openFilterPanel } = await import('./menu/open-filter-panel').finally(this.tasks.add());
      if (this.lifetime.signal.aborted) return;
      const rule = await openFilterPanel(this.injector, column, button, this.lifetime.signal);
      if (rule) void this.filters.set(column, rule);
    } finally {
      this.openFor.set(null);
    }
  }
}
