import { NgModule } from '@angular/core';
import { TreeExplorer } from './components/explorer/explorer';
import { TreeList } from './components/tree-list/tree-list';
import { TreeViewNode } from './components/tree-view/tree-node';
import { TreeView } from './components/tree-view/tree-view';
import { TreeListCommand } from './editing/commands/command-button';
import { TreeListCommandColumn } from './editing/commands/command-column';
import { TreeListToolbar } from './editing/commands/toolbar';
import { TreeListEditor } from './editing/custom/editor-template';
import { TreeListDialogs } from './editing/dialogs/tree-list-dialogs';
import { TreeListPopupForm } from './editing/popup-form';
import { TreeListPasteAddsRows } from './features/adding/paste-adds-rows';
import { TreeListAlwaysOpen } from './features/always-open/always-open';
import { TreeListBatch } from './features/batch/batch';
import { TreeListBulkEdit } from './features/bulk/bulk-edit';
import { TreeListColSpan } from './features/cell-spans/col-span';
import { TreeListChangeHighlight } from './features/change-highlight/change-highlight';
import { TreeListBoundColumns } from './features/column-definitions/bound-columns';
import { TreeListColumns } from './features/column-definitions/columns';
import { TreeListColumnChooser } from './features/column-tools/column-chooser';
import { TreeListColumnEvents } from './features/column-tools/column-events';
import { TreeListColumnLocks } from './features/column-tools/column-locks';
import { TreeListColumnMenu } from './features/column-tools/column-menu';
import { TreeListColumnMenuItems } from './features/column-tools/column-menu-items';
import { TreeListContextMenu } from './features/column-tools/context-menu';
import { TreeListReorderable } from './features/column-tools/reorderable';
import { TreeListResizable } from './features/column-tools/resizable';
import { TreeListCopyable } from './features/copying/copyable';
import { TreeListDetail } from './features/details/detail-template';
import { TreeListColumnPriority } from './features/details/priority';
import { TreeListExpandEvents } from './features/expand-event/expand-events';
import { TreeListFillHandle } from './features/fill/fill-handle';
import { TreeListFilterCell } from './features/filtering/filter-cell-template';
import { TreeListFilterMenu } from './features/filtering/filter-menu';
import { TreeListFilterOperators } from './features/filtering/filter-operators';
import { TreeListFilterRow } from './features/filtering/filter-row';
import { TreeListSearchBox } from './features/filtering/search-box';
import { TreeListFindBox } from './features/find/find-box';
import { TreeListGroupBar } from './features/grouping/group-bar';
import { TreeListGroupable } from './features/grouping/groupable';
import { TreeListGrouping } from './features/grouping/grouping';
import { TreeListUndoable } from './features/history/undoable';
import { TreeListLoadOnDemand } from './features/loading/load-on-demand';
import { TreeListLookup } from './features/lookup/lookup';
import { TreeListMounts } from './features/mounts/mounts';
import { TreeListMovable } from './features/moving/movable';
import { TreeListNodeTemplate, TreeListNodeTooltip } from './features/node-types/node-templates';
import { TreeListNodeTypes } from './features/node-types/node-types';
import { TreeListPager } from './features/paging/pager-template';
import { TreeListPaging } from './features/paging/paging';
import { TreeListPersistence } from './features/persistence/persistence';
import { TreeListPinnedRows } from './features/pinned-rows/pinned-rows';
import { TreeListCellRanges } from './features/ranges/cell-ranges';
import { TreeListRecovery } from './features/recovery/recovery';
import { TreeListResource } from './features/resource/resource';
import { TreeListRowFilter } from './features/row-filter/row-filter';
import { TreeListRowLines } from './features/row-lines/row-lines';
import { TreeListSchema } from './features/schema/schema';
import { TreeListRuleSelection } from './features/selection-rule/selection-rule';
import { TreeListCheckboxColumn } from './features/selection/checkbox-column';
import { TreeListSelection } from './features/selection/selection';
import { TreeListServerMode } from './features/server-mode/server-mode';
import { TreeListStickyAncestors } from './features/sticky/sticky-ancestors';
import { TreeListFooter } from './features/totals/footer-template';
import { TreeListRollUp } from './features/totals/roll-up';
import { TreeListTotals } from './features/totals/totals';
import { TreeListEmpty, TreeListLoading } from './grid/status-templates';
import { TreeListColumn } from './model/column';
import { TreeListColumnGroup } from './model/column-base';
import { TreeListCell, TreeListHeader } from './model/column-templates';

const DIRECTIVES = [
  TreeList,
  TreeListColumn,
  TreeListColumnGroup,
  TreeListCommandColumn,
  TreeListCommand,
  TreeListToolbar,
  TreeListCell,
  TreeListHeader,
  TreeListEditor,
  TreeListDialogs,
  TreeListPopupForm,
  TreeListEmpty,
  TreeListLoading,
  TreeListSearchBox,
  TreeListSelection,
  TreeListCheckboxColumn,
  TreeListPaging,
  TreeListTotals,
  TreeListStickyAncestors,
  TreeListPersistence,
  TreeListBatch,
  TreeListUndoable,
  TreeListMovable,
  TreeListCellRanges,
  TreeListFillHandle,
  TreeListPasteAddsRows,
  TreeListCopyable,
  TreeListBulkEdit,
  TreeListFilterMenu,
  TreeListFilterRow,
  TreeListColumnChooser,
  TreeListColumnMenu,
  TreeListContextMenu,
  TreeListReorderable,
  TreeListResizable,
  TreeListLoadOnDemand,
  TreeListServerMode,
  TreeView,
  TreeViewNode,
  TreeListNodeTypes,
  TreeListNodeTemplate,
  TreeListNodeTooltip,
  TreeListMounts,
  TreeListAlwaysOpen,
  TreeExplorer,
  TreeListBoundColumns,
  TreeListColumns,
  TreeListLookup,
  TreeListResource,
  TreeListSchema,
  TreeListDetail,
  TreeListColumnPriority,
  TreeListGrouping,
  TreeListGroupBar,
  TreeListGroupable,
  TreeListRollUp,
  TreeListRecovery,
  TreeListRuleSelection,
  TreeListColSpan,
  TreeListColumnLocks,
  TreeListColumnMenuItems,
  TreeListFilterCell,
  TreeListFilterOperators,
  TreeListFooter,
  TreeListColumnEvents,
  TreeListChangeHighlight,
  TreeListExpandEvents,
  TreeListFindBox,
  TreeListPager,
  TreeListPinnedRows,
  TreeListRowFilter,
  TreeListRowLines,
];

/** Exports every component and directive of `ngx-treelist`. An app bundles only those that its templates use. */
@NgModule({ imports: DIRECTIVES, exports: DIRECTIVES })
export class TreeListModule {}
