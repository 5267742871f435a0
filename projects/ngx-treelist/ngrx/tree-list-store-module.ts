import { importProvidersFrom, ModuleWithProviders, NgModule } from '@angular/core';
import { EffectsModule } from '@ngrx/effects';
import { StoreModule } from '@ngrx/store';
import type { TreeListFeature } from './feature';
import { TreeListStore } from './tree-list-store';

/** Registers a feature in an app made of NgModules. */
@NgModule({ imports: [TreeListStore], exports: [TreeListStore] })
export class TreeListStoreModule {
  /** Registers a feature's state and effects, in an app that uses `StoreModule.forRoot` and `EffectsModule.forRoot`. */
  static forFeature<T>(feature: TreeListFeature<T>): ModuleWithProviders<TreeListStoreModule> {
    const modules = [
      StoreModule.forFeature(feature.name, feature.reducer),
      EffectsModule.forFeature(feature.effects),
    ];
    return { ngModule: TreeListStoreModule, providers: [importProvidersFrom(modules)] };
  }
}
