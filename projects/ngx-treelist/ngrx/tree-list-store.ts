import { computed, Directive, input, OnChanges } from '@angular/core';
import { StoreConnection } from 'ngx-treelist/store-core';
import type { TreeListFeature } from './feature';
import { injectFeatureLinker } from './link-to-feature';

/**
 * Connects a list to an NgRx feature. The rows and the view state come from the store, and every command goes through
 * it.
 *
 * @example
 * ```ts
 * employees = createTreeListFeature<Employee>({ name: 'employees', fields: { parentId: 'managerId' } });
 * ```
 * ```html
 * <tl-tree-list [tlStore]="employees" editMode="inline" />
 * ```
 */
@Directive({ selector: 'tl-tree-list[tlStore], tl-tree-view[tlStore]' })
export class TreeListStore<T> implements OnChanges {
  /** The feature that `createTreeListFeature` returned. */
  readonly tlStore = input.required<TreeListFeature<T>>();

  private readonly linkTo = injectFeatureLinker();
  private readonly connection = new StoreConnection<T>(computed(() => this.linkTo(this.tlStore())));

  ngOnChanges(): void {
    this.connection.connect();
  }
}
