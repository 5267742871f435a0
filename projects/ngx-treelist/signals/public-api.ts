/**
 * Keeps a list's rows and view state in an NgRx signal store.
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
export { TreeListSignalStore, type TreeListConnectedStore } from './tree-list-signal-store';
export {
  withTreeList,
  type TreeListSignalConfig,
  type TreeListSignalMethods,
  type TreeListSignalProps,
} from './with-tree-list';
