import { computed, Directive, input, OnChanges } from '@angular/core';
import { StoreConnection } from 'ngx-treelist/store-core';
import type { TreeListFeature } from './feature';
import { injectFeatureLinker } from './link-to-feature';

/** Connects a list to a feature: rows and view come from the store, and every command goes through it. */
@Directive({ selector: 'tl-tree-list[tlStore], tl-tree-view[tlStore]' })
export class TreeListStore<T> implements OnChanges {
  /** What `createTreeListFeature` gave. */
  readonly tlStore = input.required<TreeListFeature<T>>();

  private readonly linkTo = injectFeatureLinker();
  private readonly connection = new StoreConnection<T>(computed(() => this.linkTo(this.tlStore())));

  ngOnChanges(): void {
    this.connection.connect();
  }
}
