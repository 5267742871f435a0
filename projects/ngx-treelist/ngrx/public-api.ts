export type { TreeListActions } from './actions';
export { createTreeListFeature, provideTreeListFeature, type TreeListFeature } from './feature';
export type { TreeListVerdict } from './review';
export { TreeListStore } from './tree-list-store';
export { TreeListStoreModule } from './tree-list-store-module';
export type {
  TreeListDataSource,
  TreeListFailure,
  TreeListFeatureConfig,
  TreeListFeatureState,
  TreeListRequest,
  TreeListRequestKind,
  TreeListView,
} from './types';
