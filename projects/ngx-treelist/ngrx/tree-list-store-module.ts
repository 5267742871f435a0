import { ModuleWithProviders, NgModule } from '@angular/core';
import { provideTreeListFeature, TreeListFeature } from './feature';
import { TreeListStore } from './tree-list-store';

@NgModule({ imports: [TreeListStore], exports: [TreeListStore] })
export class TreeListStoreModule {
  /** `provideTreeListFeature`, for apps made of NgModules. */
  static forFeature<T>(feature: TreeListFeature<T>): ModuleWithProviders<TreeListStoreModule> {
    return { ngModule: TreeListStoreModule, providers: [provideTreeListFeature(feature)] };
  }
}
