import { Directive, input, OnChanges } from '@angular/core';
import { StoreConnection, StoreLink, TreeListActions } from 'ngx-treelist/store-core';
import { links } from './action-bus';

/** A signal store that has `withTreeList`. */
export interface TreeListConnectedStore<T> {
  /** The action creators that `withTreeList` has added to the store. */
  readonly actions: TreeListActions<T>;
}

/**
 * Connects a list to a signal store. The rows and the view state come from the store, and every command goes through
 * it.
 *
 * @example
 * ```html
 * <tl-tree-list [tlSignalStore]="store" editMode="inline" />
 * ```
 */
@Directive({ selector: 'tl-tree-list[tlSignalStore], tl-tree-view[tlSignalStore]' })
export class TreeListSignalStore<T> implements OnChanges {
  /** An instance of a signal store that has `withTreeList`. */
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
