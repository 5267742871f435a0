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
export { TreeListBatch } from './batch/batch';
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
} from './changes/command-event';
export type { TreeListPlace } from './changes/operation';
export { TreeListUndoable } from './history/undoable';
export { TreeListMovable } from './moving/movable';
export { TreeListCellRanges } from './ranges/cell-ranges';
export type { TreeListRefusedCell } from './ranges/cell-writes';
export type { TreeListRangeResult } from './ranges/range-edits';
export { TreeListColumn } from './columns/column';
export { TreeListColumnGroup } from './columns/column-base';
export {
  TreeListCell,
  TreeListEditor,
  TreeListHeader,
  type TreeListCellContext,
  type TreeListEditorContext,
} from './columns/column-templates';
export type { TreeListColumnType, TreeListEditorKind } from './columns/column-types';
export { TreeListCommand } from './commands/command-button';
export { TreeListCommandColumn } from './commands/command-column';
export { TreeListToolbar } from './commands/toolbar';
export { TreeListDialogs } from './dialogs/tree-list-dialogs';
export type { TreeListEditMode, TreeListPopupSettings } from './editing/edit-options';
export { TreeListPopupForm, type TreeListPopupFormContext } from './editing/popup-form';
export { TREE_LIST_AR } from './i18n/arabic';
export { TREE_LIST_DE } from './i18n/german';
export type { TreeListMessages } from './i18n/messages';
export { provideTreeListIntl, TreeListIntl } from './i18n/tree-list-intl';
export * from './internals';
export { TreeListModule } from './tree-list-module';
export { TreeListEmpty, TreeListLoading } from './tree-list/status-templates';
export { TreeList } from './tree-list/tree-list';
export { TreeListSearchBox } from './filtering/search-box';
export { TreeListPaging } from './paging/paging';
export { TreeListCheckboxColumn } from './selection/checkbox-column';
export { TreeListSelection } from './selection/selection';
export { TreeListPersistence, type TreeListStorage } from './state/persistence';
export type { TreeListState } from './state/saved-state';
export { TreeListStickyAncestors } from './sticky/sticky-ancestors';
export { TreeListTotals } from './totals/totals';
export type { TreeListRowClickEvent, TreeListRowEvent } from './tree-list/tree-list-inputs';
export * from './filtering';
export * from './column-tools';
export * from './loading';
export * from './tree-view';
export * from './server-mode';
