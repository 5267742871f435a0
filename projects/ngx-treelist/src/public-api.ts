/**
 * The tree list, the tree view and the explorer, with their directives, types and translations.
 *
 * @packageDocumentation
 */

export type {
  Aggregate as TreeListAggregate,
  Choice as TreeListOption,
  ColumnFilter as TreeListFilter,
  ColumnSort as TreeListSort,
  DataProblem as TreeListDataProblem,
  DefaultExpanded as TreeListDefaultExpanded,
  ExpansionState as TreeListExpansion,
  FieldValues as TreeListFieldValues,
  KeyedPlace as TreeListKeyedPlace,
  Reversal as TreeListReversal,
  TreeFields as TreeListHierarchy,
  FilterCondition as TreeListFilterCondition,
  FilterOperator as TreeListFilterOperator,
  RollUp as TreeListRollUpFunction,
  RowKey as TreeListKey,
} from 'ngx-treelist/core';
export type { ServerChange as TreeListServerChange, ServerRow as TreeListServerRow } from 'ngx-treelist/core';
export { TreeExplorer, type TreeExplorerSaveMode } from './components/explorer/explorer';
export type { OpenFolder as TreeExplorerBase } from './components/explorer/open-folder';
export type {
  TreeExplorerChange,
  TreeExplorerColumn,
  TreeExplorerLoadItems,
  TreeExplorerSaveChanges,
} from './components/explorer/explorer-types';
export { TREE_LIST_AR } from './components/languages/arabic';
export { TREE_LIST_DE } from './components/languages/german';
export type { TreeBase as TreeListBase } from './components/tree-list/tree-base';
export { TreeList } from './components/tree-list/tree-list';
export { TreeViewNode, type TreeViewMarkupItem } from './components/tree-view/tree-node';
export { TreeView } from './components/tree-view/tree-view';
export type { TreeViewNodeRef, TreeViewNodes as TreeViewBase } from './components/tree-view/tree-view-nodes';
export { TreeListCommand } from './editing/commands/command-button';
export { TreeListCommandColumn } from './editing/commands/command-column';
export { TreeListToolbar } from './editing/commands/toolbar';
export { TreeListEditor } from './editing/custom/editor-template';
export { TreeListDialogs } from './editing/dialogs/tree-list-dialogs';
export { TreeListPopupForm, type TreeListPopupFormContext } from './editing/popup-form';
export { TreeListAlwaysOpen } from './features/always-open/always-open';
export type { TreeListEditorInputEvent } from './features/always-open/open-drafts';
export { TreeListBatch } from './features/batch/batch';
export { TreeListBoundColumns } from './features/column-definitions/bound-columns';
export type {
  TreeListColumnDefinition,
  TreeListColumnGroupDefinition,
  TreeListColumnSettings,
  TreeListComputedColumn,
  TreeListContent,
  TreeListFieldColumn,
} from './features/column-definitions/column-definition';
export { TreeListColumns } from './features/column-definitions/columns';
export { TreeListColumnChooser } from './features/column-tools/column-chooser';
export { TreeListColumnMenu } from './features/column-tools/column-menu';
export {
  TreeListContextMenu,
  type TreeListMenuItem,
  type TreeListMenuItems,
  type TreeListMenuSource,
} from './features/column-tools/context-menu';
export { TreeListReorderable } from './features/column-tools/reorderable';
export { TreeListResizable } from './features/column-tools/resizable';
export { provideTreeListDefaults } from './features/defaults/provide-defaults';
export { TreeListDetail, type TreeListDetailContext } from './features/details/detail-template';
export { TreeListColumnPriority } from './features/details/priority';
export { TreeListGrouping } from './features/grouping/grouping';
export { TreeListGroupBar } from './features/grouping/group-bar';
export { TreeListGroupable, type TreeListGroupInterval } from './features/grouping/groupable';
export { TreeListRollUp } from './features/totals/roll-up';
export { TreeListRecovery } from './features/recovery/recovery';
export { TreeListFilterMenu } from './features/filtering/filter-menu';
export { TreeListFilterRow } from './features/filtering/filter-row';
export { TreeListSearchBox } from './features/filtering/search-box';
export { TreeListUndoable } from './features/history/undoable';
export { TreeListLoadOnDemand, type TreeListLoadMode } from './features/loading/load-on-demand';
export type { TreeListLoadChildren } from './features/loading/loader';
export { TreeListLookup } from './features/lookup/lookup';
export type { TreeListLookupQuery, TreeListLookupSettings } from './features/lookup/lookup-settings';
export type {
  TreeListMount,
  TreeListMountedRow,
  TreeListMountField,
  TreeListMountMapping,
} from './features/mounts/mount';
export { TreeListMounts } from './features/mounts/mounts';
export { TreeListMovable } from './features/moving/movable';
export type { TreeViewCheckEvent } from './features/node-types/node-checks';
export type { TreeListNodeIcon, TreeListNodeOptions } from './features/node-types/node-options';
export type { TreeViewRouter } from './features/node-types/node-settings';
export { TreeListNodeTemplate, TreeListNodeTooltip } from './features/node-types/node-templates';
export {
  TreeListNodeTypes,
  type TreeListFolderOrder,
  type TreeListNodeSource,
} from './features/node-types/node-types';
export type { PagerModel as TreeListPagerModel } from './features/paging/pager-model';
export { TreeListPaging } from './features/paging/paging';
export { TreeListPersistence, type TreeListStorage } from './features/persistence/persistence';
export { TreeListCellRanges } from './features/ranges/cell-ranges';
export type { TreeListRefusedCell } from './features/ranges/cell-writes';
export type { TreeListRangeResult } from './features/ranges/range-edits';
export { TreeListFillHandle } from './features/fill/fill-handle';
export type { TreeListFillDirection } from './features/fill/fill-target';
export { TreeListPasteAddsRows } from './features/adding/paste-adds-rows';
export { TreeListCopyable } from './features/copying/copyable';
export { TreeListBulkEdit } from './features/bulk/bulk-edit';
export type { TreeListBulkResult } from './features/bulk/bulk-updates';
export { TreeListResource, type TreeListRowsResource } from './features/resource/resource';
export { TreeListSchema } from './features/schema/schema';
export type {
  TreeListSchemaIssue,
  TreeListSchemaResult,
  TreeListStandardSchema,
} from './features/schema/standard-schema';
export { TreeListCheckboxColumn } from './features/selection/checkbox-column';
export { TreeListSelection, type TreeListSelectionMode } from './features/selection/selection';
export { TreeListServerMode } from './features/server-mode/server-mode';
export type {
  TreeListServerBlock,
  TreeListServerBlockOptions,
  TreeListServerBlockRequest,
  TreeListServerNeighbour,
  TreeListServerOperation,
  TreeListServerEvent,
  TreeListServerQuery,
  TreeListServerReadOptions,
  TreeListServerSource,
  TreeListServerRefusal,
} from './features/server-mode/server-source';
export { TreeListStickyAncestors } from './features/sticky/sticky-ancestors';
export { TreeListTotals } from './features/totals/totals';
export { TreeListColSpan } from './features/cell-spans/col-span';
export { TreeListColumnLocks } from './features/column-tools/column-locks';
export {
  TreeListColumnMenuItems,
  type TreeListColumnMenuItem,
} from './features/column-tools/column-menu-items';
export { TreeListFilterCell, type TreeListFilterCellState } from './features/filtering/filter-cell-template';
export { TreeListFilterOperators } from './features/filtering/filter-operators';
export { TreeListFooter } from './features/totals/footer-template';
export {
  TreeListColumnEvents,
  type TreeListColumnReorderEvent,
  type TreeListColumnResizeEvent,
} from './features/column-tools/column-events';
export { TreeListChangeHighlight } from './features/change-highlight/change-highlight';
export { TreeListExpandEvents, type TreeListExpandEvent } from './features/expand-event/expand-events';
export { TreeListFindBox } from './features/find/find-box';
export { TreeListPager, type TreeListPagerState } from './features/paging/pager-template';
export { TreeListPinnedRows } from './features/pinned-rows/pinned-rows';
export { TreeListRowFilter } from './features/row-filter/row-filter';
export { TreeListRowLines, type TreeListGridLines } from './features/row-lines/row-lines';
export { customFilterOperator, type TreeListCustomOperator } from './features/filtering/custom-operators';
export { TreeListEmpty, TreeListLoading } from './grid/status-templates';
export * from './internals';
export { TreeListColumn, type TreeListOneOrMore } from './model/column';
export { TreeListColumnGroup, type ColumnBase as TreeListColumnBase } from './model/column-base';
export type { ColumnOverride as TreeListColumnOverride } from './model/column-layout';
export {
  TreeListCell,
  TreeListHeader,
  type RowsHint as TreeListRowsHint,
  type Untyped as TreeListUntyped,
  type TreeListCellContext,
  type TreeListEditorContext,
} from './model/column-templates';
export type { TreeListColumnType, TreeListEditorKind, TreeListFormatOptions } from './model/column-types';
export type {
  CommandDetails as TreeListCommandDetails,
  TreeListBatchEvent,
  TreeListCancellable,
  TreeListBatchChange,
  TreeListChangeOrigin,
  TreeListCommandEvent,
  TreeListFailedChange,
  TreeListMove,
  TreeListMoveEvent,
  TreeListPlace,
  TreeListProvisionalIds,
  TreeListRowError,
  TreeListSavedRow,
} from './model/command-event';
export type { TreeListDefaults } from './model/defaults';
export type {
  TreeListAddEvent,
  TreeListCancelEvent,
  TreeListCreateEvent,
  TreeListDeleteEvent,
  TreeListEditEvent,
  TreeListOutput,
  TreeListUpdateEvent,
} from './model/edit-events';
export type {
  TreeListDensity,
  TreeListEditMode,
  TreeListPopupSettings,
  TreeListRowPermissions,
} from './model/edit-options';
export type {
  TreeListChanges,
  TreeListField,
  TreeListFieldValue,
  TreeListLeafValue,
} from './model/field-types';
export type { TreeListState } from './model/saved-state';
export type { ColumnState as TreeListColumnState } from './model/state-checks';
export type { TreeListInputs, TreeListRowClickEvent, TreeListRowEvent } from './model/tree-list-inputs';
export type { TreeListMaybeAsync } from './shared/first-answer';
export type { TreeListMessages } from './shared/texts/messages';
export { provideTreeListIntl, TreeListIntl } from './shared/tree-list-intl';
export { TreeListModule } from './tree-list-module';
export type { TreeListSelectionRule } from './features/selection-rule/rule';
export { TreeListRuleSelection } from './features/selection-rule/selection-rule';
