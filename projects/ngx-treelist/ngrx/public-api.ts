/**
 * Keeps a list's rows and view state in `@ngrx/store`, and saves its changes through effects.
 *
 * @packageDocumentation
 */

export type {
  AppliedPatch as TreeListAppliedPatch,
  Reviewer as TreeListReviewer,
  RowsPatch as TreeListRowsPatch,
  TreeListAction,
  TreeListActionCreator,
  TreeListActions,
  TreeListDataSource,
  TreeListFailure,
  TreeListFeatureConfig,
  TreeListFeatureState,
  TreeListHierarchyFields,
  TreeListRequest,
  TreeListRequestKind,
  TreeListRowsChange,
  TreeListTypedDataSource,
  TreeListUpdateRequest,
  TreeListVerdict,
  TreeListView,
} from 'ngx-treelist/store-core';
export { applyRowsChange, type TreeListEntityAdapter, type TreeListEntityState } from './entity';
export {
  createTreeListFeature,
  provideTreeListFeature,
  type Selector as TreeListSelector,
  type TreeListFeature,
} from './feature';
export { TreeListStore } from './tree-list-store';
export { TreeListStoreModule } from './tree-list-store-module';
