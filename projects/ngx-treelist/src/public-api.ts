export type {
  Aggregate as TreeListAggregate,
  Choice as TreeListOption,
  ColumnFilter as TreeListFilter,
  ColumnSort as TreeListSort,
  DataProblem as TreeListDataProblem,
  FilterCondition as TreeListFilterCondition,
  FilterOperator as TreeListFilterOperator,
  RowKey as TreeListKey,
} from 'ngx-treelist/core';
export { TreeListBatch } from './features/batch/batch';
export type {
  TreeListBatchEvent,
  TreeListCancellable,
  TreeListBatchChange,
  TreeListChangeOrigin,
  TreeListCommandEvent,
  TreeListMove,
  TreeListMoveEvent,
  TreeListRowError,
  TreeListSavedRow,
} from './model/command-event';
export type { TreeListPlace } from './changes/operation';
export { TreeListUndoable } from './features/history/undoable';
export { TreeListMovable } from './features/moving/movable';
export { TreeListCellRanges } from './features/ranges/cell-ranges';
export type { TreeListRefusedCell } from './features/ranges/cell-writes';
export type { TreeListRangeResult } from './features/ranges/range-edits';
export { TreeListColumn } from './model/column';
export { TreeListColumnGroup } from './model/column-base';
export {
  TreeListCell,
  TreeListEditor,
  TreeListHeader,
  type TreeListCellContext,
  type TreeListEditorContext,
} from './model/column-templates';
export type { TreeListColumnType, TreeListEditorKind } from './model/column-types';
export { TreeListCommand } from './editing/commands/command-button';
export { TreeListCommandColumn } from './editing/commands/command-column';
export { TreeListToolbar } from './editing/commands/toolbar';
export { TreeListDialogs } from './editing/dialogs/tree-list-dialogs';
export type { TreeListEditMode, TreeListPopupSettings } from './model/edit-options';
export { TreeListPopupForm, type TreeListPopupFormContext } from './editing/popup-form';
export { TREE_LIST_AR } from './components/languages/arabic';
export { TREE_LIST_DE } from './components/languages/german';
export type { TreeListMessages } from './shared/texts/messages';
export { provideTreeListIntl, TreeListIntl } from './shared/tree-list-intl';
export * from './internals';
export { TreeListModule } from './tree-list-module';
export { TreeListEmpty, TreeListLoading } from './grid/status-templates';
export { TreeList } from './components/tree-list/tree-list';
export { TreeListSearchBox } from './features/filtering/search-box';
export { TreeListPaging } from './features/paging/paging';
export { TreeListCheckboxColumn } from './features/selection/checkbox-column';
export { TreeListSelection } from './features/selection/selection';
export { TreeListPersistence, type TreeListStorage } from './features/persistence/persistence';
export type { TreeListState } from './model/saved-state';
export { TreeListStickyAncestors } from './features/sticky/sticky-ancestors';
export { TreeListTotals } from './features/totals/totals';
export type { TreeListRowClickEvent, TreeListRowEvent } from './model/tree-list-inputs';
export * from './features/filtering';
export * from './features/column-tools';
export * from './features/loading';
export * from './components/tree-view';
export * from './features/server-mode';
