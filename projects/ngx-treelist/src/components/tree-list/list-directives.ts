import { TreeListCommand } from '../../editing/commands/command-button';
import { TreeListCommandColumn } from '../../editing/commands/command-column';
import { TreeListToolbar } from '../../editing/commands/toolbar';
import { TreeListDialogs } from '../../editing/dialogs/tree-list-dialogs';
import { TreeListPopupForm } from '../../editing/popup-form';
import { TreeListBatch } from '../../features/batch/batch';
import { TreeListSearchBox } from '../../features/filtering/search-box';
import { TreeListUndoable } from '../../features/history/undoable';
import { TreeListMovable } from '../../features/moving/movable';
import { TreeListPaging } from '../../features/paging/paging';
import { TreeListPersistence } from '../../features/persistence/persistence';
import { TreeListCellRanges } from '../../features/ranges/cell-ranges';
import { TreeListCheckboxColumn } from '../../features/selection/checkbox-column';
import { TreeListSelection } from '../../features/selection/selection';
import { TreeListStickyAncestors } from '../../features/sticky/sticky-ancestors';
import { TreeListTotals } from '../../features/totals/totals';
import { TreeListEmpty, TreeListLoading } from '../../grid/status-templates';
import { TreeListColumn } from '../../model/column';
import { TreeListColumnGroup } from '../../model/column-base';
import { TreeListCell, TreeListEditor, TreeListHeader } from '../../model/column-templates';
import { TreeList } from './tree-list';

export const LIST_DIRECTIVES = [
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
];
