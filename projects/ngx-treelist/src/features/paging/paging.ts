import { computed, Directive, effect, inject, input, linkedSignal, model, untracked } from '@angular/core';
import { EditGate } from '../../model/edit-gate';
import { Extensions } from '../../model/extensions';
import { ListedRows } from '../../model/listed-rows';
import { Query } from '../../model/query';
import { Rows } from '../../model/rows';
import { SavedState } from '../../model/saved-state';
import { fieldsOf } from '../../model/state-checks';
import { usageError } from '../../shared/input-checks';
import { Viewport } from '../../viewport/viewport';
import { Pager } from './pager';
import { PagerModel } from './pager-model';

function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}

/**
 * Shows the rows a page at a time.
 *
 * @example
 * ```html
 * <tl-tree-list [data]="parts" [pageSize]="25" [(page)]="page" />
 * ```
 */
@Directive({
  selector: 'tl-tree-list[pageSize]',
  providers: [{ provide: PagerModel, useExisting: TreeListPaging }],
})
export class TreeListPaging implements PagerModel {
  /** The number of rows on a page. 0 turns paging off. */
  readonly pageSize = model(0);
  /** The current page, counted from 0. */
  readonly page = model(0);
  /** The page sizes that the user can choose from. An empty array hides the choice. */
  readonly pageSizes = input<readonly number[]>([10, 25, 50, 100]);

  private readonly gate = inject(EditGate);
  private readonly listedRows = inject(ListedRows);
  private readonly viewport = inject(Viewport);
  private readonly heldSize = this.gate.held(this.pageSize);
  private readonly heldPage = this.gate.held(this.page);
  /** The list also sets this when it turns the page by itself, as it does to follow an open editor. */
  private readonly shownPage = linkedSignal(this.heldPage);
  /** Set while a restored page must outlast the restored filter that comes with it. */
  private isRestoring = false;

  /** @internal */
  readonly size = computed(() => {
    const size = Number(this.heldSize() ?? 0);
    if (!isCount(size))
      throw usageError(`"pageSize" cannot be "${this.heldSize()}". Use a whole number, or 0 for no paging.`);
    return size;
  });

  constructor() {
    this.listedRows.paging.set({
      size: this.size,
      page: this.shownPage,
      turnTo: (page) => this.shownPage.set(page),
    });
    inject(Extensions).bars.add(Pager);
    inject(SavedState).parts.add({
      name: 'paging',
      read: () => ({ page: this.page(), pageSize: this.size() }),
      write: (stored) => {
        const { page, pageSize } = fieldsOf(stored);
        if (isCount(pageSize) && pageSize && this.size()) this.pageSize.set(pageSize);
        if (!isCount(page)) return;
        this.isRestoring = true;
        this.page.set(page);
      },
    });
    this.followRows(inject(Query), inject(Rows));
  }

  /** @internal */
  turnTo(page: number): void {
    this.gate.run(() => {
      this.page.set(page);
      this.shownPage.set(page);
      this.viewport.scrollTo(0);
    });
  }

  /** @internal The row that was first stays on the page. */
  resize(size: number): void {
    this.gate.run(() => {
      const { start } = this.listedRows.list();
      this.pageSize.set(size);
      this.turnTo(Math.floor(start / size));
    });
  }

  /** A new search or filter starts on the first page, and a page that no longer exists is replaced by the last. */
  private followRows(query: Query<unknown>, rows: Rows<unknown>): void {
    let lastQuery: unknown[] | undefined;
    effect(() => {
      const { page } = this.listedRows.list();
      const current = [query.search(), query.filters()];
      const isNewQuery = !!lastQuery && current.some((part, at) => part !== lastQuery![at]);
      lastQuery = current;
      // While the rows are still to come, the page asked for may yet exist.
      const isSettled = rows.model().index.rowCount > 0 && !rows.isBusy() && !this.gate.isEditing();
      untracked(() => {
        if (isNewQuery && !this.isRestoring) this.turnTo(0);
        else if (isSettled && this.size() && page !== this.page()) this.page.set(page);
        this.isRestoring = false;
      });
    });
  }
}
