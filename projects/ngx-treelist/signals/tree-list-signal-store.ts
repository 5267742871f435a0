import { Directive, input, OnChanges } from '@angular/core';
import { StoreConnection, StoreLink, TreeListActions } from 'ngx-treelist/store-core';
import { links } from './action-bus';

/** A signal store that has `withTreeList`. */
export interface TreeListConnectedStore<T> {
  readonly actions: TreeListActions<T>;
}

/**
 * Connects a list to a signal store: rows and view come from the store, and every command goes through it.
 *
 * @example
 * <tl-tree-list [tlSignalStore]="store" editMode="inline">
 */
@Directive({ selector: 'tl-tree-list[tlSignalStore], tl-tree-view[tlSignalStore]' })
export class TreeListSignalStore<T> implements OnChanges {
  /** An instance of the store, as `inject` gives it. */
  readonly tlSignalStore = input.required<TreeListConnectedStore<T>>();

  private readonly connection = new StoreConnection<T>(() => {
    const link = links.get(this.tlSignalStore()?.actions);
    if (link) return link as StoreLink<T>;
    throw new Error('ngx-treelist: "tlSignalStore" needs an injected signal store that has withTreeList(…).');
  });

  ngOnChanges(): void {
    this.connection.connect();
  }
}
