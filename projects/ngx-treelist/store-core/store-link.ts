import type { Signal } from '@angular/core';
import type { TreeFields } from 'ngx-treelist/core';
import type { Observable } from 'rxjs';
import type { TreeListAction } from './action-helpers';
import type { TreeListActions } from './actions';
import type { TreeListFeatureConfig, TreeListFeatureState } from './types';

/** The common interface of an `@ngrx/store` feature and a signal store, for the list and the effects. */
export interface StoreLink<T> {
  readonly name: string;
  readonly fields: TreeFields;
  readonly optimistic?: boolean;
  readonly actions: TreeListActions<T>;
  readonly state: Signal<TreeListFeatureState<T>>;
  /** Emits each action after the state has been updated for it. */
  readonly actions$: Observable<TreeListAction>;
  dispatch(action: TreeListAction): void;
}

export function fieldsOf<T>(config: Omit<TreeListFeatureConfig<T>, 'name'>): TreeFields {
  const { id, parentId, children, path } = config.fields ?? {};
  return {
    idField: id ?? config.idField ?? 'id',
    childrenField: children ?? config.childrenField,
    parentIdField: parentId ?? config.parentIdField,
    pathField: path ?? config.pathField,
    pathSeparator: config.pathSeparator,
  };
}
