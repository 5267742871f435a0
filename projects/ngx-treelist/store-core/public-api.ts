// What `ngx-treelist/ngrx` and `ngx-treelist/signals` share. It needs no NgRx package. Apps need none of it: the
// types that they use are exported from those two, and the rest may change in any release.
export type { TreeListAction, TreeListActionCreator } from './action-helpers';
export { createActions, type TreeListActions } from './actions';
export { answerRequests } from './effects';
export { createFeatureReducer, type RowsReducers } from './reducer';
export { review, type Reviewer, type TreeListVerdict } from './review';
export { StoreConnection } from './store-connection';
export { fieldsOf, type StoreLink } from './store-link';
export { StoreRows, type LoggedRows } from './store-rows';
export type * from './types';
