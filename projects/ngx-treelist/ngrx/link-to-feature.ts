import { computed, inject } from '@angular/core';
import { Actions } from '@ngrx/effects';
import { Store } from '@ngrx/store';
import type { StoreLink } from 'ngx-treelist/store-core';
import type { TreeListFeature } from './feature';

/** Returns a function that links a feature to the app's store. Call it in an injection context. */
export function injectFeatureLinker(): <T>(feature: TreeListFeature<T>) => StoreLink<T> {
  const [store, actions$] = [inject(Store), inject(Actions)];
  const root = store.selectSignal((state) => state as object);
  return ({ name, fields, optimistic, actions, selectState }) => ({
    name,
    fields,
    optimistic,
    actions,
    actions$,
    state: computed(() => {
      if (Object.hasOwn(root(), name)) return selectState(root());
      throw new Error(
        `ngx-treelist: the "tlStore" feature "${name}" is not registered. Add provideTreeListFeature(…) to your providers.`,
      );
    }),
    dispatch: (action) => store.dispatch(action),
  });
}
